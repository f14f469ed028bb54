weir: 1
name: BSM1, intermittent aeration
extends: bsm1

control:
  - name: aeration                   # tanks 3 and 4 denitrify whenever ammonium allows; tank 5 stays aerated
    type: on-off
    measure: tank4.SNH
    move: [tank3.kla, tank4.kla]
    setpoint: 4
    band: 1
    on_when: above
    min: 0
    max: 260
    min_on: 30 min
    min_off: 20 min
