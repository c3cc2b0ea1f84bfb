title: A stockroom
language: python 3
libraries: [pytest]
total: 8

parts:
  - tasks:
      - {title: Prices, marks: 2, tests: test_items}
      - {title: Adding stock, marks: 3, scoring: weighted, tests: TestAdding}
      - {title: Selling, marks: 3, scoring: weighted, tests: TestSelling}
