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
    counts = {}
    for mark in marks:
        counts[grade(mark)] = counts.get(grade(mark), 0) + 1
    return counts


def best(marks, count):
    return sorted(marks, reverse=True)[:count]


def show(name, mark):
    print(f"{name}: {mark} ({grade(mark)})")


class Register:
    def __init__(self):
        self.marks = {}

    def record(self, name, mark):
        self.marks[name] = max(mark, self.marks.get(name, mark))

    def mark_of(self, name):
        return self.marks.get(name)


name = input("Name? ")
mark = int(input("Mark? "))
show(name, mark)
