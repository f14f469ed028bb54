weir: 1
name: Two weeks of a made-up plant, replayed from its hourly export (synthetic)

plant:
  type: activated-sludge
  tanks:
    - {name: anoxic, volume: 2200}
    - {name: aerobic, volume: 4600, kla: 160}
  recycles:
    - {name: internal, from: aerobic, to: anoxic, flow: 1800 m3/h}
  settler: {area: 1500, depth: 4, return_flow: 650 m3/h, wastage: 12 m3/h}

control:
  - {name: oxygen, type: pi, measure: aerobic.SO, move: aerobic.kla, setpoint: 2, gain: 25, integral_time: 5 min}

# Inflow, COD, TSS, NH4-N and Temperature go by usual names, so they need no `columns`.
influent:
  file: example:replay.csv
  time: {zone: Europe/Berlin}
  follow:                            # as the plant was run
    settler.wastage: {column: Wastage}
    oxygen.setpoint: {column: DO setpoint}

evaluation:
  limits:
    effluent.SNH: [{max: 4}, {max: 2, over: day}]
    effluent.TN: {max: 15, over: week}
    effluent.TSS: {max: 20, over: 7 d}   # a rolling mean
