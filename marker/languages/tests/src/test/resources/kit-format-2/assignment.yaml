# Written by `marker kit` for `marker check`. Do not edit it.
format: 1
id: sample
title: sample
heap: 1024 MB
rule-penalty: withhold
parts:
- file: Work.java
  language: java 17
  tasks:
  - id: '1'
    title: checks
    marks: '1'
    time-limit: 30 s
    stack: 64 MB
    checks:
    - call: twice(six)
      judge: compiled
    - for:
        n: int(-99, 99)
        all: list(anyOf(long(0, 999), double(0, 9), bool(), string("abc"), set(char("xyz")), map(int(0, 9), option(oneOf(1, 2))), sample(List.of(1, 2, 3), 1, 2), recursive(oneOf("a"), g -> combine(g, g, (a, b) -> "(" + a + b + ")"))).map(String::valueOf))
      cases: 12
      call: twice(n) + " " + all
- file: Work.java
  language: java 17
  tasks:
  - id: '2'
    title: tests
    marks: '1'
    time-limit: 30 s
    stack: 64 MB
    tests: '*'
- file: Work.java
  language: java 17
  tasks:
  - id: '3'
    title: program
    marks: '1'
    time-limit: 30 s
    stack: 64 MB
    checks:
    - run: java Work
      arguments:
      - a
      - b
      exit-code: 0
