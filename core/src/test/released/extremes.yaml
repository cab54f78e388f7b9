# Made-up rates. Populations that pass the largest and the smallest double, and so are rescaled on the way.
name: extremes
population:
  matrix: [[1.0e+11, 2.0e+11], [0.5, 0.4]]
  weight: [10, 50]
dynamics:
  recruitment_noise: 0.5
projection: {years: 32, replicates: 260, initial: [100, 50], quasi_extinction: 1, seed: 12}
scenarios:
  baseline: {}
  fished:
    harvest: {exploitation: 0.3, stages: [2]}
    removals: [{number: 20}]
  crashing:
    catastrophes: [{chance: 0.95, survival: 1.0e-35}]
  restocked:
    catastrophes: [{chance: 1, survival: 1.0e-35, years: [1, 20]}]
    stocking: [{number: 5, years: [21, 21]}]
