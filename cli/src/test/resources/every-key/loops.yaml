# The laws, instruments and faults that no built-in example has.
weir: 1
plant:
  type: activated-sludge
  temperature: 14
  tanks:
    - {name: anoxic, volume: 2000}
    - {name: first, volume: 2500, kla: 150, influent_share: 0.2}
    - {name: last, volume: 2500, kla: 100}
  recycles: [{name: internal, from: last, to: anoxic, flow: 50000}]
  settler: {area: 1500, depth: 4, return_flow: 18000, wastage: 300}
influent:
  generate: municipal
  days: 1
  flow: 17000
  cod_load: 6500
  nitrogen_load: 850
  weather: random
  rain: {per_year: 1000, duration: 1.5 h, intensity: 0.5, max: 0.6}
  member: 2
  changes: [{of: [SNH], scale: 1.2, add: 1, from: 4 h, to: 9 h}]
control:
  - name: oxygen
    type: pid
    measure: last.SO
    move: last.kla
    setpoint: 2
    gain: 20
    integral_time: 20 min
    tracking_time: 10 min
    derivative_time: 2 min
    setpoint_weight: 0.8
    sample: 5 min
    min: 20
    max: 300
    rate_limit: {up: 30, down: 40, per: 1 h}
    sensor:
      class: C1
      min: 0.5
      max: 8
      noise: 0.01
      faults:
        - {type: bias, from: 2 h, to: 4 h, size: 0.3}
        - {type: drift, from: 5 h, to: 8 h, per_day: 2}
        - {type: frozen, from: 9 h, to: 10 h}
        - {type: dropout, from: 11 h, to: 12 h, value: 1}
  - {name: air, type: pid, measure: first.SO, move: first.kla, setpoint: 1.5, gain: 30, filter_time: 10 min}
  - {name: return, type: ratio, measure: influent.Q, move: settler.return_flow, ratio: 0.8, bias: 2000, lead: 10 min, lag: 1 h}
  - {name: wasting, type: timer, move: settler.wastage, on_for: 2 h, off_for: 4 h, offset: 1 h, min: 10, max: 900}
  - {name: recycle, type: schedule, move: internal.flow, steps: [{at: 6 h, value: 30000}, {at: 15 h, value: 60000}]}
  - {name: heater, type: on-off, measure: influent.temperature, move: plant.temperature, setpoint: 15.2, band: 2, on_when: below, min: 12, max: 16}
simulation: {seed: 7}
evaluation:
  from: 2 h
  to: 22 h
  limits:
    effluent.SNH: {max: 3, over: 4 h}
    last.SO: {min: 1.5}
    plant.temperature: 15
