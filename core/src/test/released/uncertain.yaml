# SIMULATED data. Uncertain fits of one named model with no density, after a replay of fractional fish.
name: uncertain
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
uncertainty: {growth: false}
dynamics:
  survival_effects: {slopes: {summer: 0.01}}
projection: {start: 2017, years: 6, replicates: 301, initial: 10000, seed: 9}
scenarios:
  baseline: {}
  fished: {harvest: {exploitation: 0.1, min_length: 500}}
