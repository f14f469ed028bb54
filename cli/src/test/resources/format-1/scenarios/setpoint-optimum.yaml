weir: 1
name: The cheapest setpoints that keep BSM1's mean ammonium and nitrogen low
extends: bsm1

study:
  method: optimize
  minimize: OCI
  evaluations: 240                   # enough to come close; null lets the search run until it converges
  vary:
    control.oxygen.setpoint: {from: 0.3, to: 3}
    control.nitrate.setpoint: {from: 0.3, to: 3}
  constraints:
    - {metric: effluent.SNH.mean, max: 3}
    - {metric: effluent.TN.mean, max: 17}
