weir: 1
name: BSM1, carbon dosing on nitrate
extends: bsm1

control:
  - name: carbon                     # doses only while the last tank's nitrate is too high
    type: pi
    measure: tank5.SNO
    move: tank1.carbon
    setpoint: 11
    gain: -0.4                       # more carbon lowers nitrate
    integral_time: 6 h
    min: 0
    max: 5
