# docdiff with the worked examples alone. `marker verify` must find it too weak.
language: scala 3.7.4
parts:
  - file: docdiff.scala
    setup: |
      val x = List("a", "b", "b", "c", "d")
      val y = List("d", "b", "d", "b", "d")
    tasks:
      - {title: clean, marks: 1, checks: ['clean("hello, world")']}
      - {title: occurrences, marks: 1, checks: [occurrences(x), occurrences(y)]}
      - {title: prod, marks: 1, checks: ['prod(x, y)']}
      - {title: overlap and similarity, marks: 1, checks: ['overlap(x, y)', 'similarity("a, b", "b, c")']}
