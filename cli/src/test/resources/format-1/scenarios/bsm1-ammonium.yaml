weir: 1
name: BSM1, ammonium-based aeration (cascade)
extends: bsm1

control:
  - name: oxygen                     # the inner loop, now with all three aerated tanks
    measure: tank4.SO
    move: {tank3.kla: 1, tank4.kla: 1, tank5.kla: 0.5}
  - name: ammonium                   # the outer loop asks for no more oxygen than nitrification needs
    type: pi
    measure: tank5.SNH
    move: oxygen.setpoint
    setpoint: 1.5
    gain: -1                         # more oxygen lowers ammonium
    integral_time: 1 d
    min: 0.5
    max: 3
