weir: 1
name: Cost against effluent quality and ammonium peaks in BSM1
extends: bsm1

study:
  method: pareto
  population: 32
  evaluations: 256
  vary:
    control.oxygen.setpoint: {from: 0.3, to: 3}
    control.nitrate.setpoint: {from: 0.3, to: 3}
  objectives:                        # epsilon: the least difference that matters
    - {minimize: OCI, epsilon: 20}
    - {minimize: EQ, epsilon: 10}
    - {minimize: effluent.SNH.p95, epsilon: 0.1}
  constraints:
    - {metric: effluent.TN.mean, max: 18}
