# Made-up rates. A list of full matrices under flow, with Tuljapurkar's figure and stochastic elasticities.
name: linear-matrices
population:
  matrices:
    - [[0.1, 1.2, 2.5], [0.4, 0.2, 0.05], [0.05, 0.5, 0.7]]
    - [[0, 0.6, 1.5], [0.3, 0.3, 0.1], [0, 0.3, 0.6]]
    - [[0, 0.1, 0.4], [0.2, 0.3, 0.1], [0, 0.2, 0.5]]
recruitment:
  effects: {pulses: 0.02}
environment:
  distributions: {pulses: {uniform_integer: [0, 30]}}
projection: {years: 8, replicates: 300, initial: 1000, count: {stages: [2, 3]}, seed: 21}
scenarios:
  baseline: {}
  fished: {harvest: {exploitation: 0.2, stages: [2, 3]}}
