# Written by `marker kit` for `marker check`. Do not edit it.
format: 1
id: sample
title: sample
heap: 1024 MB
rules:
- no-var
rule-penalty: withhold
parts:
- file: work.scala
  language: scala 2.13.18
  tasks:
  - id: '1'
    title: twice
    marks: '1.5'
    scoring: weighted
    time-limit: 30 s
    stack: 64 MB
    checks:
    - for:
        n: int(0, 99)
      cases: 100
      call: twice(n)
      hint: Double it.
      weight: '2'
    - call: twice(0)
      weight: '1'
      judge: compiled
  - id: '2'
    title: words
    marks: '1'
    time-limit: 30 s
    stack: 64 MB
    checks:
    - call: words(sentence)
      compare:
        unordered:
        - '1'
        tolerance: '0.000000001'
  - id: '3'
    title: last
    marks: '1'
    time-limit: 30 s
    stack: 64 MB
    checks:
    - call: ()
      hidden: true
