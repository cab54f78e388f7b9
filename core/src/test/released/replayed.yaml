# SIMULATED flows, made-up rates. A replay of five years through every process, with age 0 as a stage and whole fish.
name: replayed
flow:
  gauge: SIMULATED-1
  file: ../../../../examples/simulated/flow.csv
  water_year_start: 7
  metrics:
    pulses: {statistic: days_between, low: 100, high: 200, months: [3, 4, 5, 6]}
    november: {statistic: mean, months: [11]}
    summer: {statistic: min, months: [7, 8, 9]}
population:
  growth: {linf: 1000, k: 0.15, t0: -0.5}
  survival: 0.8
  fecundity: {intercept: -4.0189, slope: 2.897}
  size_classes: [0, 202, 332, 462, 592, 722, 852, 1000]
  mature_from: 462
  weight: {intercept: -5.732, slope: 3.287}
  fishing: {exploitation: 0.05, min_length: 332}
recruitment:
  effects: {pulses: 0.03, summer: 0.01}
  reference: {pulses: [20, 31, 44, 28], summer: [10, 14, 12, 20]}
environment: {observed: [2003, 2018]}
dynamics:
  age_0_stage: true
  demographic_chance: true
  density: {model: ricker, equilibrium: 400, steepness: 0.7}
  recruitment_noise: {sd: 0.3, autocorrelation: 0.4}
  survival_effects: {slopes: {november: -0.004}, lengths: [202, 592]}
  catastrophes: [{chance: 0.15, survival: 0.8, recruitment: 0.5}]
uncertainty:
  survival: {se: 0.02}
  effects: {pulses: 0.005}
projection: {start: 2015, initial: 300, years: 6, replicates: 300, count: {lengths: [332, 1000]}, quasi_extinction: 200, seed: -5}
scenarios:
  baseline: {}
  managed:
    harvest: {exploitation: 0.2, protected_slot: [500, 700], release_mortality: 0.1}
    removals: [{number: 15, lengths: [462, 1000]}, {share: 0.1, frequency: 0.5}]
    stocking: [{number: 40}, {number: 7, length: 400, years: [2, 4]}]
