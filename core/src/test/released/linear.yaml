# Made-up rates. No density, so that there are stochastic elasticities until a scenario adds a process that is not linear.
name: linear
population:
  growth: {linf: 1000, k: 0.15, t0: -0.5}
  survival: 0.8
  fecundity: {intercept: -4.0189, slope: 2.897}
  size_classes: [0, 202, 332, 462, 592, 722, 852, 1000]
  mature_from: 462
  first_year_survival: 0.00004
recruitment:
  effects: {pulses: 0.06, pulses^2: -0.0006}
environment:
  distributions:
    pulses: {uniform: [10, 50]}
    warm: {normal: {mean: 20, sd: 4}}
  tabulate: true
  trends: {warm: {percent: 2}}
dynamics:
  age_0_stage: true
  recruitment_noise: {sd: 0.2, autocorrelation: -0.3}
  survival_effects: {slopes: {warm: -0.05}, lengths: [462, 1000]}
  catastrophes: [{chance: 0.2, survival: 0.8, recruitment: 0.6}]
projection: {years: 6, replicates: 300, initial: 5000, seed: 8}
scenarios:
  baseline: {}
  fished:
    survival: [{lengths: [202, 462], change: [-0.1, 0]}]
    harvest: {exploitation: 0.1, min_length: 500, release_mortality: 0.1}
  share-removed: {removals: [{share: 0.15, frequency: 0.5}]}
  number-removed: {removals: [{number: 200}]}
  stocked: {stocking: [{number: 200}]}
