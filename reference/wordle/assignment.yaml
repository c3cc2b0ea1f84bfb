title: Evil Wordle
language: scala 3.7.4
total: 7
seed: wordle-damson-5583
rules: [no-var, no-return, no-mutable-collections, no-parallel-collections]
fixtures:
  wordle.txt: https://nms.kcl.ac.uk/christian.urban/wordle.txt
datasets:
  course-data:
    wordle.txt: 498f38211e3bafbfd6cc824ed10537a974d502377aa92459d06ff6a5b6110bb8
also-correct:
  - also-correct/enum-and-sums-from-the-right
  - also-correct/vectors-and-folds
equivalent-mutants:
  'iscore: secret, word -> word, secret': the numbers of Correct and of Present tips are symmetric
  'lowest: secret, word -> word, secret': iscore is symmetric

parts:
  - file: wordle.scala
    object: M2
    setup: |
      val url = "https://nms.kcl.ac.uk/christian.urban/wordle.txt"
    inputs:
      secrets: get_wordle_list(url)
      frqs: frequencies(secrets)
    tasks:
      - title: get_wordle_list
        marks: 0.5
        checks:
          - call: get_wordle_list(url).length
            expect: {course-data: 12972}
            hint: Read from the URL. Every line is a word; there is no header.
          - call: get_wordle_list(url).take(2)
            expect: {course-data: 'List("aahed", "aalii")'}
          - call: get_wordle_list("https://nms.kcl.ac.uk/christian.urban/no-such-file.txt")
            expect: Nil
            hint: Catch the exception and give the empty list.
          - call: get_wordle_list(url)
            hidden: true

      - title: removeN
        marks: 0.5
        checks:
          - call: removeN(List(1, 2, 3, 2, 1), 3, 2)
            expect: List(1, 2, 2, 1)
            hint: The list may hold fewer than n copies.
          - call: removeN(List(1, 2, 3, 2, 1), 2, 1)
            expect: List(1, 3, 2, 1)
            hint: Remove from the front, and keep the rest in order.
          - call: removeN(List(1, 2, 3, 2, 1), 2, 2)
            expect: List(1, 3, 1)
          - call: removeN(List(1, 2, 3, 2, 1), 1, 1)
            expect: List(2, 3, 2, 1)
          - call: removeN(List(1, 2, 3, 2, 1), 1, 3)
            expect: List(2, 3, 2)
          - call: removeN(List(1, 2, 3, 2, 1), 0, 2)
            expect: List(1, 2, 3, 2, 1)
          - for:
              xs: list(int(1, 3), 1, 10)
              elem: int(1, 3)
              n: int(1, 3)
            call: removeN(xs, elem, n)
          - call: removeN(List("a", "b", "a"), "a", 0)
            hidden: true
            hint: With n = 0 nothing is removed.
          - for:
              xs: list(char("aabc"), 0, 20)
              elem: char("abd")
              n: int(0, 6)
            call: removeN(xs, elem, n)
            hidden: true

      # Small alphabets make repeated letters, where wrong answers show, the usual case.
      - title: pool, aux and score
        marks: 2
        checks:
          - call: pool("chess", "caves")
            expect: List('h', 'e', 's')
            compare: unordered
          - call: pool("chess", "swiss")
            expect: List('c', 'h', 'e')
            compare: unordered
          - call: aux("chess".toList, "caves".toList, List('h', 'e', 's'))
            expect: List(Correct, Absent, Absent, Present, Correct)
          - call: score("chess", "caves")
            expect: List(Correct, Absent, Absent, Present, Correct)
          - call: score("chess", "swiss")
            expect: List(Absent, Absent, Absent, Correct, Correct)
            hint: A letter that is in place is not in the pool.
          - for:
              secret: string("abcde", 5)
              word: string("abcde", 5)
            call: score(secret, word)
            hint: Going from left to right, each Present uses up one copy of its letter in the pool.
          - call: score("geese", "eerie")
            hidden: true
          - for:
              secret: string("abc", 5)
              word: string("abc", 5)
            call: pool(secret, word)
            compare: unordered
            hidden: true
            hint: The pool may hold a letter more than once.
          - for:
              secret: list(char("abc"), 5)
              word: list(char("abc"), 5)
              unplaced: secret.zip(word).filter(pair => pair._1 != pair._2).map(_._1)
            call: aux(secret, word, unplaced)
            hidden: true
          - for:
              secret: anyOf(string("abc", 5), pick(secrets))
              word: anyOf(string("abc", 5), string(secret, 5), pick(secrets))
            call: score(secret, word)
            cases: 300
            hidden: true

      - title: eval and iscore
        marks: 0.5
        checks:
          - call: eval(Correct)
            expect: 10
          - call: eval(Present)
            expect: 1
          - call: eval(Absent)
            expect: 0
          - call: iscore("chess", "caves")
            expect: 21
          - call: iscore("chess", "swiss")
            expect: 20
          - for:
              secret: string("abcde", 5)
              word: string("abcde", 5)
            call: iscore(secret, word)
            hint: Add up all five tips, equal ones too.
          - call: iscore("chess", "chess")
            hidden: true
          - for:
              secret: string("abc", 5)
              word: string("abc", 5)
            call: iscore(secret, word)
            hidden: true

      - title: lowest and evil
        marks: 1.5
        compare: unordered
        checks:
          - call: lowest(List("chess", "caves", "swiss", "class"), "chase", Int.MaxValue, Nil)
            expect: List("swiss")
            hint: A lower score replaces the words so far; an equal score adds to them.
          - call: evil(secrets, "stent").length
            expect: {course-data: 1907}
          - call: evil(secrets, "hexes").length
            expect: {course-data: 2966}
          - call: evil(secrets, "horse").length
            expect: {course-data: 1203}
          - call: evil(secrets, "hoise").length
            expect: {course-data: 971}
          - call: evil(secrets, "house").length
            expect: {course-data: 1228}
          - for:
              words: list(string("abcd", 5), 1, 8).map(_.distinct)
              word: string("abcd", 5)
            call: evil(words, word)
            hint: The lowest score need not be 0.
          - call: evil(secrets, "audio")
            hidden: true
          - call: evil(List("chess"), "chess")
            hidden: true
            hint: The lowest score need not be 0.
          - for:
              words: anyOf(list(string("abc", 5), 1, 20).map(_.distinct), sample(secrets, 1, 20))
              word: anyOf(string("abc", 5), pick(words))
            call: lowest(words, word, Int.MaxValue, Nil)
            hidden: true

      # Letters that occur in no secret are open, so the checks look up only those that do occur.
      - title: frequencies
        marks: 1
        checks:
          - call: frequencies(secrets)('y')
            expect: {course-data: 0.9680234350909651}
            hint: Take the letter's share of all the letters away from 1.
          - call: frequencies(secrets)('e')
            expect: {course-data: 0.897286463151403}
            hint: A letter that a word holds twice counts twice.
          - for:
              words: list(string("abcd", 5), 1, 6).map(_.distinct)
              letter: pick(words.mkString.toList)
            call: frequencies(words)(letter)
          - call: ('a' to 'z').toList.map(frequencies(secrets))
            hidden: true
          - call: frequencies(List("zzzzz"))('z')
            hidden: true
          - for:
              words: sample(secrets, 1, 20)
              letter: pick(words.mkString.toList)
            call: frequencies(words)(letter)
            hidden: true

      # A tie that depends on the order of summing is open. Each call on `secrets` has one clear winner, and a
      # generated list is cut back until its words' ranks all differ by a whole occurrence or more.
      - title: rank and ranked_evil
        marks: 1
        compare: unordered
        checks:
          - call: rank(frqs, "adobe")
            expect: {course-data: 4.673604687018193}
          - call: rank(frqs, "gaffe")
            expect: {course-data: 4.745205057045945}
            hint: A repeated letter counts each time.
          - call: rank(frqs, "fuzzy")
            expect: {course-data: 4.898735738513722}
          - call: ranked_evil(secrets, "abbey")
            expect: {course-data: 'List("whizz")'}
            hint: Keep the evil words of highest rank. Work out the frequencies once, from all the secrets.
          - call: ranked_evil(secrets, "afear")
            expect: {course-data: 'List("buzzy")'}
          - call: ranked_evil(secrets, "zincy")
            expect: {course-data: 'List("jugum")'}
          - call: ranked_evil(secrets, "zippy")
            expect: {course-data: 'List("chuff")'}
          - call: ranked_evil(secrets, "beats")
            expect: {course-data: 'List("fuzzy")'}
          - call: ranked_evil(secrets, "vitae")
            expect: {course-data: 'List("fuzzy")'}
          - call: ranked_evil(secrets, "bento")
            expect: {course-data: 'List("fuzzy")'}
          - call: ranked_evil(secrets, "belts")
            expect: {course-data: 'List("fuzzy")'}
          - call: ranked_evil(List("abcde", "fghij", "klmno"), "aaaaa")
            expect: List("fghij", "klmno")
            hint: Give all the words that share the highest rank.
          - for:
              table: list(int(1, 99), 3).map(ns => "abc".zip(ns.map(_ / 100.0)).toMap)
              word: string("abc", 5)
            call: rank(table, word)
          - call: ranked_evil(List("fghij", "aabbb", "klmno", "vwxyz", "pqrst"), "zzzzz")
            hidden: true
            hint: Give all the words that share the highest rank.
          - for:
              words: |
                list(string("aaabbcdefg", 5), 1, 12).map(_.distinct).map { drawn =>
                  drawn.inits.filter { ws =>
                    val totals = ws.map(w => w.toList.map(c => ws.mkString.count(_ == c)).sum)
                    totals.distinct == totals
                  }.next()
                }
              word: anyOf(string("abcdefg", 5), string("fg", 5))
            call: ranked_evil(words, word)
            cases: 200
            hidden: true
            hint: The frequencies come from all the secrets, not only from the evil ones.
