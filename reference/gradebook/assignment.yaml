title: A gradebook
language: python 3
total: 10
seed: change this before you set the assignment
banned: [statistics]
follow-through: true
equivalent-mutants:
  'record: mark, self.marks.get(name, mark) -> self.marks.get(name, mark), mark': the maximum is symmetric

parts:
  - file: gradebook.py
    setup: |
      any_mark = any_of(int(0, 100), one_of(39, 40, 69, 70))
    tasks:
      - title: mean
        marks: 2
        checks:
          - {call: 'mean([40, 51])', expect: 45.5}
          - {call: 'mean([])', throws: ValueError}
          - for: {marks: 'list(any_mark, 1, 9)'}
            call: mean(marks)
      - title: grade
        marks: 1
        checks:
          - {call: grade(40), expect: "pass"}
          - for: {mark: any_mark}
            call: grade(mark)
      - title: tally
        marks: 2
        checks:
          - tally([10, 45, 50])
          - for: {marks: list(any_mark)}
            call: tally(marks)
            hidden: true
      - title: best
        marks: 2
        checks:
          - {call: 'best([50, 90, 70], 2)', changes-arguments: false}
          - for: {marks: list(any_mark), count: 'int(0, 5)'}
            call: best(marks, count)
      - title: show
        marks: 1
        checks:
          - {call: 'show("s1", 72)', prints: 's1: 72 (distinction)'}
          - {call: 'show("s2", 5)', prints: true, hidden: true}
      - title: Register
        marks: 2
        checks:
          - r = Register(); r.record("s1", 35); r.record("s1", 60); r.record("s1", 50); r.mark_of("s1"), r.mark_of("s2")
          - call: r = Register(); r.record("s1", 0); r.mark_of("s1"), Register().mark_of("s1")
            hint: Each register has its own marks.
