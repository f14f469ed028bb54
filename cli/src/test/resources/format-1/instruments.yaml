weir: 1
name: Sensors, a PID and a cascade, for six hours
extends: run.yaml
control:
  - name: oxygen
    type: pid
    derivative_time: 0.5 min
    sample: 1 min
    gain: 15
    integral_time: 0.01 d
    sensor: {class: A, min: 0, max: 10}
    actuator: {lags: 2, time_constant: 1 min}
  - {name: ammonium, type: pi, measure: aerobic.SNH, move: oxygen.setpoint, setpoint: 6, gain: -0.2,
     integral_time: 0.2 d, min: 0.5, max: 3, filter_time: 5 min, sensor: {class: D, min: 0, max: 30}}
  - {name: nitrate, type: pi, measure: anoxic.SNO, move: internal.flow, setpoint: 1, gain: 5000,
     integral_time: 0.05 d, min: 0, max: 90000, sensor: {class: B1, min: 0, max: 20}}
