# Saved by `marker review`. You may edit `text`, `mark` and `deduct`, and delete entries.
format: 1
groups:
- task: '1'
  example: sum(1, 2) gives 2
  text: You multiply.
  mark: '1.5'
  out-of: '4'
  signature: d9846b06660430d88b2d4174
  in-feedback:
  - 61ccf22788d7cb5ed2f0002f
bank:
- id: 0a1b2c3d4e5f
  text: Name this number.
  task: '3'
  deduct: '0.5'
- id: 5f4e3d2c1b0a
  text: Neat.
