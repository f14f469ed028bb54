weir: 1
name: The least aeration that keeps BSM1's mean ammonium under 4 mg/L nine times in ten
extends: bsm1-uncertainty            # its uncertain settings, and its limit on effluent.SNH.mean

plant:
  settler: {wastage: 300}            # at 385 m3/d no amount of air is enough

study:
  method: optimize
  minimize: AE                       # the mean over the samples
  vary:
    control.oxygen.setpoint: {from: 0.5, to: 3}
  reliability: 0.9
  samples: 30
  population: 5
  evaluations: 25                    # each one runs every sample
  sobol_samples: null
  metrics: null
