# SIMULATED data. Errors of all fits, blocks of years, Beverton-Holt, flow actions, and a prescription with its hydrograph.
name: fitted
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
recruitment: {effects: fit, permutations: 19}
environment:
  observed: all
  block_years: 3
  trends: {november: 0.5}
dynamics:
  density: {model: beverton_holt, equilibrium: 10000, steepness: 0.5}
  recruitment_noise: fit
  catastrophes: [{chance: 0.1, survival: 0.7}]
uncertainty: true
projection: {start: survey, initial: 9000, years: 7, replicates: 600, quasi_extinction: 7000, seed: 11}
scenarios:
  baseline: {}
  every-flow-action:
    trends: {pulses: {percent: -3}}
    hydrograph: {file: ../../../../examples/simulated/flow.csv, years: [2, 5]}
    episodes: [{years: [4, 6], set: {pulses: {uniform_integer: [5, 60]}}}]
    releases:
      pulses: {at_least: 30, at_most: 50, frequency: 0.5, years: [2, 7]}
  no-flow: {flow_effects: false}
prescription:
  target: {years: 6, at_least: 1, confidence: 0.6}
  levers:
    pulses: {from: 30, to: 60, steps: 3}
    frequency: [0.5, 1]
  hydrograph: {max_rise: 100, max_fall: 60}
