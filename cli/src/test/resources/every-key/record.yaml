# Daily composites with every key of their fractionation.
extends: replay
influent:
  file: composites.csv
  time: null
  follow: null
  composite_start: 2 h
  columns: {Q: {column: Flow, scale: 1.1, add: 50, min: 14000, max: 22000}, temperature: {value: 14}}
  fractions: {}
  diurnal: {}
  plausible: {}
  cleaning: {}
evaluation: {limits: null}
