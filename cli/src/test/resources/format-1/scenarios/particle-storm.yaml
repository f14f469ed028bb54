weir: 1
name: A storm through the particle train, with the mixing raised as the solids rise
extends: particle-train

plant:
  flocculator: {volume: 900, shear: 30}
  settler: {area: 700}
  filter: {area: 120}

influent:
  constant: {TSS: 8, beta: 3, d_min: 0.75 um}
  step: 30 min                       # a series of rows is replayed; a single row is a design condition
  changes:
    - {of: [TSS], scale: 7, from: 18 h, to: 30 h}
    - {of: [Q], scale: 1.2, from: 20 h, to: 36 h}

simulation: {duration: 3 d}

control:
  - name: mixing                     # also movable: alpha, and filter.wash to force a wash
    type: pi
    measure: filter_feed.TSS
    move: flocculator.shear
    setpoint: 4.5
    gain: -5
    integral_time: 6 h
    min: 20
    max: 75
    sample: 30 min
