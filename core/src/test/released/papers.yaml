# SIMULATED data. The papers' model, which has a loop of its own, over enough blocks to fill its widest bundles.
name: papers
flow:
  gauge: SIMULATED-1
  file: ../../../../examples/simulated/flow.csv
  water_year_start: 7
  metrics:
    pulses: {statistic: days_between, low: 100, high: 200, months: [3, 4, 5, 6]}
    november: {statistic: mean, months: [11]}
    summer: {statistic: min, months: [7, 8, 9]}
fish: {file: ../../../../examples/simulated/fish.csv, survey_year: 2020, ages: [1, 18]}
population:
  growth: fit
  survival: fit
  fecundity: {intercept: -4.0189, slope: 2.897}
  size_classes: [0, 202, 332, 462, 592, 722, 852, 1000]
  mature_from: 462
recruitment: {effects: fit, use: [pulses, november], lag: -1, permutations: 19}
projection: {years: 6, replicates: 4500, initial: 10000, quasi_extinction: 9000, seed: 2}
scenarios:
  baseline: {}
  dry-and-fished:
    episodes: [{years: [1, 3], set: {pulses: 15}}]
    survival: [{lengths: [462, 1000], change: [-0.04, 0]}]
