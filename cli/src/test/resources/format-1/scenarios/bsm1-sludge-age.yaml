weir: 1
name: BSM1, sludge-age control
extends: bsm1

control:
  - name: sludge_age
    type: pi
    measure: plant.sludge_age
    filter_time: 1 d                 # the age follows the wastage at once, and swings through each day
    move: settler.wastage
    setpoint: 9
    gain: -15                        # more wastage lowers the age
    integral_time: 1 d
    min: 100
    max: 600
