weir: 1
name: A year of synthetic storms through a detention basin
extends: stormwater

influent:
  generate: storms
  per_year: 30
  volume: {distribution: lognormal, median: 200, sigma: 1}
  hours: {distribution: lognormal, median: 24, sigma: 0.5}
