roster: roster.csv
timezone: UTC
late-days: 3
assignments:
  - path: lists
  - path: words
    uploads: true
    deadline: NEXT_WEEK 17:00
