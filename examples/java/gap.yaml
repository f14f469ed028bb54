weir: 1
name: BSM1, with a gap controller on oxygen
extends: bsm1-instruments

control:
  - name: oxygen                     # keeps its signals, instruments, limits, gain and integral time
    type: gap-pi
    sample: 1 min
    gap: 0.2
