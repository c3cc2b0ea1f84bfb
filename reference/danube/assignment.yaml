title: Film recommendations
language: scala 2.13.18
total: 6
seed: danube-medlar-2906
rules: [no-var, no-return, no-mutable-collections, no-parallel-collections]
fixtures:
  ratings.csv: https://nms.kcl.ac.uk/christian.urban/ratings.csv
  movies.csv: https://nms.kcl.ac.uk/christian.urban/movies.csv
datasets:
  course-data:
    ratings.csv: fe6e9c806f4aa0ec9e85cb9e740718d0d7448d791c02f633c422abeb83d7e580
    movies.csv: e0d906c907cda6f2158193bde9b541022eeb10ba418529587562f7b83f2fc435
also-correct:
  - also-correct/latin-1-and-other-ties
  - also-correct/trimmed-and-recursive

parts:
  - file: danube.scala
    object: M2
    judges: judges.scala
    setup: |
      val ratings_url = "https://nms.kcl.ac.uk/christian.urban/ratings.csv"
      val movies_url = "https://nms.kcl.ac.uk/christian.urban/movies.csv"
      val example = Map("1" -> List("b", "a"), "2" -> List("y", "x"), "3" -> List("c", "a"))
      val films = List("1", "2", "3", "12", "21", "123")
    inputs:
      rating_lines: get_csv_url(ratings_url)
      movie_lines: get_csv_url(movies_url)
      ratings: process_ratings(rating_lines)
      recs: groupById(ratings, Map())
      movs: process_movies(movie_lines).toMap
      ids_as_titles: movs.map(entry => (entry._1, entry._1))
    tasks:
      # The charset is open, so no check looks at a title with an accent; the first 50 have none.
      - title: get_csv_url
        marks: 1
        checks:
          - call: get_csv_url(ratings_url).length
            expect: {course-data: 87313}
            hint: Leave out the header line, and nothing else.
          - call: get_csv_url(ratings_url).take(1)
            expect: {course-data: 'List("1,1,4")'}
          - call: get_csv_url(movies_url).length
            expect: {course-data: 9742}
            hint: Some titles have accents. UTF-8 and ISO-8859-1 both read them.
          - call: get_csv_url("https://nms.kcl.ac.uk/christian.urban/no-such-file.csv")
            expect: Nil
            hint: Catch the exception and give the empty list.
          - call: get_csv_url(ratings_url)
            hidden: true
          - call: get_csv_url(movies_url).take(50)
            compare: trimmed
            hidden: true
          - call: get_csv_url(movies_url).map(_.takeWhile(_ != ','))
            hidden: true

      - title: process_ratings and process_movies
        marks: 1
        compare: trimmed
        checks:
          - call: process_ratings(List("1,10,3", "1,20,4", "2,10,5"))
            expect: List(("1", "20"), ("2", "10"))
            hint: Four stars are enough. The lines come without a header.
          - call: process_ratings(rating_lines).length
            expect: {course-data: 48580}
          - call: process_movies(List("10,Low Tide (1999)", "20,The Long Wait"))
            expect: List(("10", "Low Tide (1999)"), ("20", "The Long Wait"))
          - call: process_movies(movie_lines).length
            expect: {course-data: 9742}
          - for:
              lines: list(tuple(int(1, 20), int(1, 60), int(1, 5))).map(_.distinctBy(r => (r._1, r._2)).map(_.productIterator.mkString(",")))
            call: process_ratings(lines)
          - call: process_ratings(rating_lines)
            hidden: true
          - call: process_movies(movie_lines)
            hidden: true
          - for:
              lines: list(tuple(int(1, 500), string("aB3 (:)'", 0, 12))).map(_.distinctBy(_._1).map(m => s"${m._1},T${m._2}s"))
            call: process_movies(lines)
            hidden: true

      # The small stack is the test of tail recursion, so a fold or a recursive helper passes too.
      - title: groupById
        marks: 1
        stack: 256k
        compare: unordered
        checks:
          - call: groupById(List(("1", "a"), ("1", "b"), ("2", "x"), ("3", "a"), ("2", "y"), ("3", "c")), Map())
            expect: Map("1" -> List("b", "a"), "2" -> List("y", "x"), "3" -> List("c", "a"))
            hint: One user's ratings need not be next to each other.
          - for:
              pairs: list(tuple(string("123", 1), string("abcd", 1))).map(_.distinct)
            call: groupById(pairs, Map())
          - call: groupById(ratings, Map())
            hint: On the full data the stack overflows unless the recursive call is the last thing done.
          - call: groupById(Nil, Map())
            hidden: true
          - for:
              pairs: list(tuple(pick(films), pick(films)), 0, 40).map(_.distinct)
            call: groupById(pairs, Map())
            hidden: true

      - title: favourites
        marks: 1
        compare: {unordered: all}
        checks:
          - call: favourites(example, "y")
            expect: List(List("x"))
            hint: Take the film itself out of each list.
          - call: favourites(example, "a")
            expect: List(List("b"), List("c"))
          - call: favourites(recs, "912").length
            expect: {course-data: 80}
          - for:
              likes: map(string("123456", 1), sample(List("a", "b", "c", "d"), 1, 4), 1, 5)
              film: string("abcd", 1)
            call: favourites(likes, film)
            hint: Every user who liked the film gives one list, even an empty one or the same as another user's.
          - call: favourites(recs, "912")
            hidden: true
          - call: favourites(recs, "4")
            hidden: true
          - for:
              likes: map(string("123", 1, 2), sample(films, 1, 5), 1, 10)
              film: pick(films)
            call: favourites(likes, film)
            hidden: true

      # A correct answer that counts afresh in every comparison takes seconds on a popular film, so tasks 5 and 6
      # make few such calls.
      - title: suggestions
        marks: 1
        checks:
          - call: suggestions(Map("1" -> List("a", "b", "c"), "2" -> List("c", "a"), "3" -> List("b", "d")), "a")
            expect: List("c", "b")
            hint: The most frequent film comes first. Count only the users who liked the given film.
          - call: suggestions(recs, "912").length
            expect: {course-data: 4110}
            hint: Name each film once, and leave out the given film.
          - call: suggestions(recs, "912").take(1)
            expect: {course-data: 'List("858")'}
            judge: sameButForTies(actual, expected, recs, "912")
          - for:
              likes: map(string("123456", 1), sample(List("a", "b", "c", "d"), 1, 4), 1, 6)
              film: string("abcd", 1)
            call: suggestions(likes, film)
            judge: sameButForTies(actual, expected, likes, film)
            hint: Equally frequent films may come in any order.
          - call: suggestions(recs, "2")
            judge: sameButForTies(actual, expected, recs, "2")
            hidden: true
          - call: suggestions(recs, "4")
            hidden: true
          - for:
              likes: map(string("1234", 1, 2), sample(films, 1, 5), 1, 16)
              film: pick(films)
            call: suggestions(likes, film)
            judge: sameButForTies(actual, expected, likes, film)
            hidden: true

      - title: recommendations
        marks: 1
        compare: trimmed
        checks:
          - call: recommendations(recs, movs, "1")
            judge: titlesOfBestTwo(actual, recs, movs, "1")
            hint: Give the titles of the first two suggestions, in that order.
          - call: recommendations(recs, ids_as_titles, "1")
            expect: {course-data: 'List("318", "356")'}
            judge: titlesOfBestTwo(actual, recs, ids_as_titles, "1")
          - call: recommendations(recs, movs, "4")
            expect: Nil
            hint: A film that nobody liked has no recommendations.
          - for:
              likes: map(string("123456", 1), sample(List("a", "b", "c", "d"), 1, 4), 1, 6)
              titles: Map("a" -> "Winter", "b" -> "Summer", "c" -> "Autumn", "d" -> "Spring")
              film: string("abcd", 1)
            call: recommendations(likes, titles, film)
            judge: titlesOfBestTwo(actual, likes, titles, film)
            hint: There may be fewer than two suggestions.
          - call: recommendations(example, Map("a" -> "A", "b" -> "B", "c" -> "C", "x" -> "X", "y" -> "Y"), "y")
            hidden: true
            hint: One suggestion gives one title.
          - call: recommendations(recs, movs, "2")
            judge: titlesOfBestTwo(actual, recs, movs, "2")
            hidden: true
          - for:
              likes: map(string("1234", 1, 2), sample(films, 1, 5), 1, 16)
              titles: films.zip(List("Dusk", "Noon", "Dawn", "Night", "Noon", "Eve")).toMap
              film: pick(films)
            call: recommendations(likes, titles, film)
            judge: titlesOfBestTwo(actual, likes, titles, film)
            hidden: true
            hint: Two films may have the same title.
