title: The lending desk
language: java 17
total: 20
seed: lending-desk-sample
given: [src/Item.java, src/LoanException.java]
rules: [no-public-fields]
rule-penalty: {deduct: 1}
equivalent-mutants:
  'fine: daysLate, 0 -> 0, daysLate': the maximum is symmetric
  'fine: Math.max(daysLate, 0) * PENCE_A_DAY, LARGEST_FINE -> LARGEST_FINE, Math.max(daysLate, 0) * PENCE_A_DAY': so is the minimum
  'Book: "A book needs a title" -> ""': &message the brief leaves an exception's message open
  'lend: " is already on loan" -> ""': *message
  'giveBack: " is not on loan" -> ""': *message
  'find: "There is no " -> ""': *message
  'main: "Choose add, list, lend, return or quit: " -> ""': &prompt the brief leaves the prompts open
  'add: "Title: " -> ""': *prompt
  'add: "Author: " -> ""': *prompt
  'lend: "Title: " -> ""': *prompt
  'giveBack: "Title: " -> ""': *prompt
  'giveBack: "Days late: " -> ""': *prompt

parts:
  - class: Library
    # The library is tried with films, so that a mistake in Book costs nothing in tasks 3 to 5.
    setup: |
      record Film(String title, int pence) implements Item {
          public String getTitle() { return new String(title); }
          public int fine(int daysLate) { return daysLate * pence; }
      }
      Library withFilms() throws Exception {
          Library library = new Library();
          library.add(new Film("Rope", 50));
          library.add(new Film("Alien", 70));
          library.add(new Film("Up", 30));
          return library;
      }
    tasks:
      - title: a book
        marks: 2
        scoring: weighted
        checks:
          - {call: 'Item book = new Book("Emma", "Austen"); book.getTitle()', expect: '"Emma"'}
          - {call: 'new Book("Emma", "Austen").toString()', expect: '"Emma by Austen"'}
          - {call: 'new Book("", "Austen").getTitle()', throws: IllegalArgumentException}
          - {call: 'new Book("Little Dorrit", "Dickens").toString()', hidden: true}

      - title: fines
        marks: 3
        scoring: weighted
        checks:
          - {call: 'new Book("Emma", "Austen").fine(3)', expect: 60}
          - {call: 'new Book("Emma", "Austen").fine(-2)', expect: 0, hint: A book that is early has no fine.}
          - {call: 'new Book("Emma", "Austen").fine(40)', expect: 450, hint: No fine is above 450 pence.}
          - {call: 'new Book("Emma", "Austen").fine(0)', hidden: true}
          - {for: {days: 'int(1, 22)'}, cases: 20, call: 'new Book("Emma", "Austen").fine(days)', hidden: true}
          - {call: 'new Book("Emma", "Austen").fine(23)', hidden: true}

      - title: the shelves
        marks: 3
        scoring: weighted
        compare: unordered
        checks:
          - new Library().available()
          - withFilms().available()
          - call: withFilms(); new Library().available()
            hint: Each library has its own items, so its fields must not be static.
            hidden: true

      # The checks that must throw weigh less, or a method that always throws would earn half the marks.
      - title: lending
        marks: 4
        scoring: weighted
        compare: unordered
        checks:
          - call: var library = withFilms(); library.lend("Alien"); library.available()
            weight: 3
          - {call: 'withFilms().lend("Jaws")', throws: LoanException}
          - {call: 'var library = withFilms(); library.lend("Up"); library.lend("Up")', throws: LoanException}
          - call: var library = withFilms(); library.lend("Up"); library.lend("Rope"); library.available()
            weight: 3
            hidden: true

      - title: giving back
        marks: 4
        scoring: weighted
        compare: unordered
        checks:
          - call: var library = withFilms(); library.lend("Alien"); library.giveBack("Alien", 2)
            weight: 3
          - {call: 'withFilms().giveBack("Rope", 0)', throws: LoanException}
          - {call: 'withFilms().giveBack("Jaws", 0)', throws: LoanException, hidden: true}
          - call: var library = withFilms(); library.lend("Up"); library.lend("Rope"); library.giveBack("Up", 0); library.available()
            weight: 3
            hidden: true

      - title: the menu
        marks: 4
        scoring: weighted
        compare: [ignore-prompts, words]
        checks:
          - {run: java Main, stdin: "help\nlist\nquit\n"}
          - {run: java Main, stdin: "add\nEmma\nAusten\nlist\nquit\n"}
          - {run: java Main, stdin: "add\nEmma\nAusten\nlend\nEmma\nreturn\nEmma\n3\nquit\n"}
          - {run: java Main, stdin: "lend\nLittle Dorrit\nadd\nLittle Dorrit\nCharles Dickens\nquit\n", hidden: true}
