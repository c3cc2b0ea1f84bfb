title: Words
language: scala 3.7.4
time-limit: 10s
parts:
  - file: words.scala
    object: Words
    tasks:
      - title: count
        marks: 1
        checks:
          - count("one two")
          - call: count("")
            hint: Splitting an empty text gives one empty word.
