# The problem of Raseman et al. (2020), made small enough for a minute or so. For their size:
#   --set 'study={evaluations: 10000, ensemble: {members: 100}}'
weir: 1
name: Quarterly dosing setpoints against by-products, solids and chemicals (synthetic river)
extends: dosing

control:
  - name: dosing                     # the fixed setpoints, which the front is compared with
    alkalinity: {q1: 30, q2: 30, q3: 30, q4: 30}
    pH: {q1: 7.2, q2: 7.2, q3: 7.2, q4: 7.2}
    safety_factor: {q1: 0.2, q2: 0.2, q3: 0.2, q4: 0.2}

influent:
  generate: bootstrap                # resamples the synthetic river, unless given a `record`
  distance: euclidean                # keeps more of the long bad spells that running averages depend on
  step: quarter
  years: 11

study:
  method: pareto
  evaluations: 2000
  ensemble: {members: 5, unseen: 10}
  vary:
    control.dosing.alkalinity.q1: {from: 0, to: 150}
    control.dosing.pH.q1: {from: 6, to: 9.5}
    control.dosing.safety_factor.q1: {from: 0.02, to: 0.75}
    control.dosing.alkalinity.q2: {from: 0, to: 150}
    control.dosing.pH.q2: {from: 6, to: 9.5}
    control.dosing.safety_factor.q2: {from: 0.02, to: 0.75}
    control.dosing.alkalinity.q3: {from: 0, to: 150}
    control.dosing.pH.q3: {from: 6, to: 9.5}
    control.dosing.safety_factor.q3: {from: 0.02, to: 0.75}
    control.dosing.alkalinity.q4: {from: 0, to: 150}
    control.dosing.pH.q4: {from: 6, to: 9.5}
    control.dosing.safety_factor.q4: {from: 0.02, to: 0.75}
  objectives:                        # a metric with no `ensemble.` before it is the mean over the members
    - {minimize: ensemble.max.compliance.TTHM.exceedance, epsilon: 0.01}
    - {minimize: ensemble.max.compliance.HAA5.exceedance, epsilon: 0.01}
    - {minimize: effluent.solids.mean, epsilon: 0.5}
    - {minimize: chemicals.lime, epsilon: 1}
    - {minimize: chemicals.co2, epsilon: 1}
  constraints:
    - {metric: ensemble.sum.compliance.running_average.violations, max: 0}
    - {metric: ensemble.sum.compliance.toc_removal.violations, max: 0}
    - {metric: ensemble.sum.compliance.ct.violations, max: 0}
