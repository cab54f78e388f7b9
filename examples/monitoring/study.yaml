# A SIMULATED trawl index of young fish, 1991 to 2020: no real river or fish is behind it. There was no survey in 2008.
# The truth: ln(index) rises by 0.02 for each m3/s of spring flow, about a level that wanders.
# To make the files again: java core/src/test/java/io/tailwater/examples/SimulatedTrawl.java examples/monitoring
#
#   tailwater hindcast examples/monitoring/study.yaml   # how well would it have forecast each survey?
#   tailwater run examples/monitoring/study.yaml        # what would a spring diversion do to the index?
name: Simulated trawl index

flow:
  gauge: SIMULATED-2
  file: flow.csv
  metrics:
    spring_flow: {statistic: mean, months: [3, 4, 5]}

monitoring:
  trawl:
    file: trawl.csv
    columns: {year: year, value: index}

recruitment: {effects: fit, hatch_month: 4}

projection: {years: 20, replicates: 10000}

scenarios:
  baseline: {}
  spring-diversion:
    operation:
      - {scale: 0.8, months: [3, 4, 5]}
