from collections import Counter
from heapq import nlargest


def mean(marks):
    if not marks:
        raise ValueError("there are no marks")
    return sum(marks) / len(marks)


def grade(mark):
    if mark >= 70:
        return "distinction"
    if mark >= 40:
        return "pass"
    return "fail"


def tally(marks):
    return Counter(map(grade, marks))


def best(marks, count):
    return nlargest(count, marks)


def show(name, mark):
    print(f"{name}: {mark} ({grade(mark)})")


class Register:
    def __init__(self):
        self.marks = {}

    def record(self, name, mark):
        self.marks[name] = max(mark, self.marks.get(name, mark))

    def mark_of(self, name):
        return self.marks.get(name)
