weir: 1
name: How likely is BSM1 to meet its ammonium limit?
extends: bsm1

influent:
  changes:
    - {of: [SNH, SND, XND], scale: 1}              # 1: the nitrogen load
    - {of: [SI, SS, XI, XS, XBH], scale: 1}        # 2: the organic load

simulation:                          # each sample starts at rest on its own load; its first week is not scored
  steady_state: null
  warmup: null

study:
  method: uncertainty
  samples: 400
  sobol_samples: 128                 # null leaves out the Sobol indices, and their 1,024 runs
  uncertain:                         # illustrative spreads; the mean or mode is the scenario's value
    plant.kinetics.muA: {distribution: lognormal, cov: 0.1}
    plant.kinetics.KNH: {distribution: lognormal, cov: 0.25}
    plant.kinetics.bA: {distribution: uniform, min: 0.04, max: 0.06}
    plant.temperature: {distribution: triangular, min: 12, max: 18}
    influent.changes.1.scale: {distribution: normal, cov: 0.1}
    influent.changes.2.scale: {distribution: normal, cov: 0.1}
  constraints:
    - {metric: effluent.SNH.mean, max: 4}
  metrics: [effluent.SNH.violation_percent]
