weir: 1
name: Half a day of a daily limit and of a rolling one
extends: bsm1-open-loop
simulation: {warmup: null, duration: 12 h, save_state: true}
evaluation:
  from: 0 d
  to: null
  every: 1 h
  limits: {effluent.SNH: [{max: 4, over: day}, {max: 4, over: 18 h}]}
