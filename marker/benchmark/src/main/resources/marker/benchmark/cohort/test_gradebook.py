"""The baseline's tests: the gradebook's written checks, without its generated ones."""

import pytest
from gradebook import Register, best, grade, mean, show, tally


def test_mean():
    assert mean([40, 51]) == 45.5


def test_mean_of_nothing():
    with pytest.raises(ValueError):
        mean([])


def test_grade():
    assert grade(40) == "pass"


def test_tally():
    assert tally([10, 45, 50]) == {"fail": 1, "pass": 2}


def test_best():
    marks = [50, 90, 70]
    assert best(marks, 2) == [90, 70]
    assert marks == [50, 90, 70]


@pytest.mark.parametrize(("mark", "line"), [(72, "s1: 72 (distinction)\n"), (5, "s1: 5 (fail)\n")])
def test_show(mark, line, capsys):
    show("s1", mark)
    assert capsys.readouterr().out == line


def test_register_keeps_the_highest():
    register = Register()
    for mark in (35, 60, 50):
        register.record("s1", mark)
    assert (register.mark_of("s1"), register.mark_of("s2")) == (60, None)


def test_registers_share_nothing():
    Register().record("s1", 0)
    assert Register().mark_of("s1") is None
