weir: 1
name: Sobol indices of the Ishigami function, which are known exactly

plant: {type: conventional}          # only a carrier: the function reads three of its inputs

influent:
  constant: {Q: 150000, TSS: 100, temperature: 20}

evaluation:
  formulas:
    x1: (influent.Q.mean - 150000) / 1000
    x2: influent.TSS.mean - 100
    x3: influent.temperature.mean - 20
    y: sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)

study:
  method: uncertainty
  metrics: [y]
  sampling: sobol
  samples: 512
  sobol_samples: 1024
  uncertain:                         # each x is uniform from -pi to pi
    influent.constant.Q: {distribution: uniform, min: 146858.407, max: 153141.593}
    influent.constant.TSS: {distribution: uniform, min: 96.858407, max: 103.141593}
    influent.constant.temperature: {distribution: uniform, min: 16.858407, max: 23.141593}
