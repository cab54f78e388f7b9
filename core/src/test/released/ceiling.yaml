# SIMULATED flows, made-up rates. One ready matrix, a ceiling with a steepness, and distributions fitted to the gauge.
name: ceiling
flow:
  gauge: SIMULATED-1
  file: ../../../../examples/simulated/flow.csv
  water_year_start: 7
  metrics:
    pulses: {statistic: days_between, low: 100, high: 200, months: [3, 4, 5, 6]}
    november: {statistic: mean, months: [11]}
    summer: {statistic: min, months: [7, 8, 9]}
population:
  matrix: [[0, 0.8, 2.1], [0.3, 0.2, 0], [0, 0.45, 0.6]]
recruitment:
  effects: {pulses: 0.03, november: -0.004}
environment: {distributions: fit, correlations: fit}
dynamics:
  density: {model: ceiling, equilibrium: 2000, steepness: 0.5}
projection: {years: 6, replicates: 300, seed: 4}
scenarios:
  baseline: {}
  released:
    releases: {pulses: {at_least: 40}}
    stocking: [{number: 500}]
sweeps:
  entry:
    over: {population.matrix.2.1: [0.2, 0.4]}
