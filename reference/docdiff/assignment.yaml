title: Document similarity
language: scala 3.7.4
total: 4
seed: docdiff-quince-7141
rules: [no-var, no-return, no-mutable-collections, no-parallel-collections]
also-correct:
  - also-correct/by-hand
  - also-correct/other-types
equivalent-mutants:
  'overlap: lst1, lst2 -> lst2, lst1': the dot product is symmetric
  'similarity: clean(s1), clean(s2) -> clean(s2), clean(s1)': the overlap is symmetric

parts:
  - file: docdiff.scala
    object: C2
    setup: |
      val x = List("a", "b", "b", "c", "d")
      val y = List("d", "b", "d", "b", "d")
    tasks:
      - title: clean
        marks: 1
        checks:
          - call: clean("Hello, world! Hello again.")
            expect: List("Hello", "world", "Hello", "again")
            hint: Keep the order, the case and the repeats; drop the punctuation.
          - call: clean("  it's route_66")
            expect: List("it", "s", "route_66")
            hint: Digits and the underscore belong to words. No word is empty.
          - for:
              text: string("abC .,", 0, 20)
            call: clean(text)
          - call: clean("")
            hidden: true
            hint: A text without words gives the empty list.
          - call: clean("one\ttwo\nthree-4 [5]^six`7")
            hidden: true
          - for:
              text: string((' ' to '~').mkString, 0, 60)
            call: clean(text)
            hidden: true

      - title: occurrences
        marks: 1
        checks:
          - call: occurrences(x)
            expect: Map("a" -> 1, "b" -> 2, "c" -> 1, "d" -> 1)
          - call: occurrences(y)
            expect: Map("d" -> 3, "b" -> 2)
            hint: Only the words of the list are keys.
          - for:
              words: list(oneOf("a", "b", "c"))
            call: occurrences(words)
          - call: occurrences(Nil)
            hidden: true
          - call: occurrences(List.fill(300)("la") ++ List("La", "lala"))
            hidden: true
            hint: Words that differ in case are different words.
          - for:
              words: list(string("aAb", 1, 2), 0, 60)
            call: occurrences(words)
            hidden: true

      - title: prod
        marks: 1
        checks:
          - call: prod(x, y)
            expect: 7
          - call: prod(y, y)
            expect: 13
          - for:
              first: list(oneOf("a", "b", "c"))
              second: list(oneOf("b", "c", "d"))
            call: prod(first, second)
            hint: A word that one list lacks counts as 0 there. Equal products must each be added.
          - call: prod(Nil, y)
            hidden: true
          - call: prod(List.fill(300)("la"), List("La") ++ List.fill(200)("la"))
            hidden: true
          - for:
              first: list(string("aAb", 1, 2), 0, 60)
              second: list(string("aAb", 1, 2), 0, 60)
            call: prod(first, second)
            hidden: true

      # The overlap of two empty documents is open, so one of the two always holds a word.
      - title: overlap and similarity
        marks: 1
        checks:
          - call: overlap(x, y)
            expect: 0.5384615384615384
            hint: Dividing one Int by another drops the fraction.
          - call: similarity("a, b; b. c? d!", "(d) b-d b? d")
            expect: 0.5384615384615384
            hint: Clean both texts first.
          - for:
              first: list(oneOf("a", "b", "c"), 1, 12)
              second: list(oneOf("b", "c", "d"), 1, 12)
            call: overlap(first, second)
            hint: Divide by the larger of the two products, which need not be the longer list's.
          - call: overlap(x, Nil)
            hidden: true
          - call: similarity("?!", "Some words.")
            hidden: true
          - for:
              first: list(string("aAb", 1, 2), 1, 40)
              second: list(string("aAb", 1, 2), 1, 40)
            call: overlap(first, second)
            hidden: true
          - for:
              first: string("aA1_  ,.-", 0, 40).map("a " + _)
              second: string("aA1_  ,.-", 0, 40).map(_ + " A")
            call: similarity(first, second)
            hidden: true
