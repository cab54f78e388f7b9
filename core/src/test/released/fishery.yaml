# Made-up rates. Every rule on fish, alone and in one year together, where their order decides the digits. Sweeps of each kind.
name: fishery
population:
  growth: {linf: 1000, k: 0.15, t0: -0.5}
  survival: 0.8
  fecundity: {intercept: -4.0189, slope: 2.897}
  size_classes: [0, 202, 332, 462, 592, 722, 852, 1000]
  mature_from: 462
  weight: {intercept: -5.732, slope: 3.287}
  trophy_length: 800
  fishing: {exploitation: 0.04, min_length: 300}
recruitment:
  effects: {pulses: 0.04, low: -0.01}
environment:
  distributions:
    pulses: {uniform_integer: [9, 46]}
    low: {log10_normal: {mean: 1.4, sd: 0.15}}
    warm: {normal: {mean: 20, sd: 4}}
  correlations: [{metrics: [low, warm], r: -0.4}]
dynamics:
  density: {model: beverton_holt, equilibrium: 50000, steepness: 0.6}
  recruitment_noise: 0.25
  survival_effects: {slopes: {warm: -0.05, low: 0.01}}
  catastrophes: [{chance: 0.2, survival: 0.85, lengths: [202, 462]}]
uncertainty:
  growth: {linf_se: 20, k_se: 0.008, correlation: -0.8}
  survival: {se: 0.015}
  effects: {pulses: 0.01}
projection: {years: 6, replicates: 523, baseline: today, seed: 3}
scenarios:
  slot-then-minimum:
    harvest:
      - {exploitation: 0.15, min_length: 400, max_length: 750, release_mortality: 0.1, years: [1, 3]}
      - {min_length: none, years: [5, 6]}
  today: {}
  together:
    survival: [{lengths: [202, 462], change: [-0.1, 0.05]}, {lengths: [722, 1000], change: [-0.2, 0]}]
    harvest: {exploitation: 0.12, protected_slot: [610, 860], release_mortality: 0.2}
    catastrophes: [{chance: 0.5, survival: 0.6, recruitment: 0.3, years: [2, 4]}]
    removals: [{share: 0.1, lengths: [332, 722]}, {number: 3000, frequency: 0.5}, {number: 1000000, lengths: [852, 1000], years: [3, 3]}]
    stocking: [{number: 2500, frequency: 0.5}, {number: 300, length: 900, years: [3, 5]}]
sweeps:
  rules:
    scenario: today
    over: {min_length: [300, 600], exploitation: {from: 0.02, to: 0.2, steps: 2}}
  flows:
    scenario: today
    over: {pulses: [15, 45], frequency: [0.5, 1]}
  paths:
    scenario: together
    over: {dynamics.density.steepness: [0.4, 0.9], population.survival: [0.75, 0.82]}
