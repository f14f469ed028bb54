weir: 1
name: BSM1, feedforward plus feedback aeration
extends: bsm1-ammonium

control:
  - name: ammonium
    feedforward:                     # raises the oxygen setpoint as the load arrives, hours before tank 5 shows it
      measure: influent.SNH
      times: influent.Q
      reference: 582000              # the mean load, g N/d
      gain: 3.0e-6
      lag: 30 min
