weir: 1
name: Which decisions set the cost of a conventional plant
extends: conventional-design

study:
  method: taguchi
  array: L27                         # also measures the interactions of the first three
  minimize: annual_cost
  vary:                              # three levels each, or {from, to}
    plant.flocculator.shear: [20, 22, 24]
    plant.settler.overflow_rate: [1.4, 1.7, 2]
    plant.filter.run_time: [12 h, 15 h, 18 h]
    plant.rapid_mix.shear: [400, 700, 1000]
    plant.rapid_mix.time: [10 s, 30 s, 50 s]
