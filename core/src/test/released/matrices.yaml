# Made-up rates. A list of matrices, whole fish under a ceiling, and rules that choose stages.
name: matrices
population:
  matrices:
    - [[1.05, 1.05, 1.05], [0.3, 0, 0], [0, 0.6, 0.2]]
    - [[0.35, 0.55, 0.55], [0.2, 0, 0], [0, 0.5, 0.1]]
  probabilities: [0.6, 0.4]
  weight: [1, 3, 6]
dynamics:
  demographic_chance: true
  density: {model: ceiling, equilibrium: 120}
  catastrophes: [{chance: 0.1, survival: 0.3, stages: [2, 3]}]
projection: {years: 8, replicates: 300, initial: [60, 15, 9], quasi_extinction: 30, goal: fewer}
scenarios:
  baseline: {}
  together:
    survival: [{stages: [1], change: [-0.2, 0]}]
    harvest: {exploitation: 0.3, stages: [3], release_mortality: 0.1}
    removals: [{number: 10, stages: [1, 2]}, {share: 0.2, years: [3, 6]}]
    stocking: [{number: 12, stage: 2, frequency: 0.5}]
sweeps:
  stocked:
    scenario: together
    over: {scenarios.together.stocking.1.number: [0, 50]}
prescription:
  target: {at_most: 0.9, stay_above: 2, confidence: 0.3}
  levers:
    exploitation: {from: 0, to: 0.9, steps: 4}
