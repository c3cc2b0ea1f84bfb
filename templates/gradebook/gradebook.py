def mean(marks):
    raise NotImplementedError


def grade(mark):
    raise NotImplementedError


def tally(marks):
    raise NotImplementedError


def best(marks, count):
    raise NotImplementedError


def show(name, mark):
    raise NotImplementedError


class Register:
    def record(self, name, mark):
        raise NotImplementedError

    def mark_of(self, name):
        raise NotImplementedError
