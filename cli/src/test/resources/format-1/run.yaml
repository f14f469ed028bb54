weir: 1
name: A small plant for six hours
plant:
  type: activated-sludge
  tanks:
    - {name: anoxic, volume: 2000, kla: 0}
    - {name: aerobic, volume: 4 ML, kla: 150}
  recycles:
    - {name: internal, from: aerobic, to: anoxic, flow: 40000}
  settler: {area: 1500, depth: 4, return_flow: 18000, wastage: 385}
control:
  - {name: oxygen, type: pi, measure: aerobic.SO, move: aerobic.kla, setpoint: 2, gain: 25,
     integral_time: 0.002 d, tracking_time: 0.001 d, min: 0, max: 360}
influent: {generate: municipal, weather: dry}
simulation: {duration: 6 h, save_state: true}
