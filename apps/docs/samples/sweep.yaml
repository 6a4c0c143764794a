format: 1
settings:
  data: sprites
  steps: 1000
grid:
  train-size: [200, 1600]
  variant:
    ours: { group: e2 }
    baseline: { model: convae }
  seed: [0, 1, 2]
