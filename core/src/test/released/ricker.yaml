# Made-up rates. Ricker's curve past its peak, fishing on top of today's deaths, and a prescription of fewer fish.
name: ricker
population:
  growth: {linf: 1000, k: 0.15, t0: -0.5}
  survival: 0.8
  fecundity: {intercept: -4.0189, slope: 2.897}
  size_classes: [0, 202, 332, 462, 592, 722, 852, 1000]
  mature_from: 462
recruitment:
  effects: {march: -0.003}
environment:
  distributions: {march: {normal: {mean: 300, sd: 80}}}
dynamics:
  density: {model: ricker, equilibrium: 20000, steepness: 1.5}
projection: {years: 8, replicates: 300, initial: 60000, seed: 6}
scenarios:
  baseline: {}
  removed: {removals: [{number: 2000, lengths: [462, 1000], years: [1, 5]}]}
prescription:
  scenario: removed
  target: {at_most: 0.1}
  levers:
    exploitation: {from: 0, to: 0.6, steps: 4, weight: 2}
    march: {from: 300, to: 600, steps: 2}
