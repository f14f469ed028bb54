- case: BSM1, open loop, steady state
  source: Alex et al. 2008, appendix 4
  example: bsm1-open-loop
  expect:
    - relative: 1e-4
      metrics:
        steady.tank1.SS: 2.8082
        steady.tank1.SO: 0.0042984
        steady.tank1.SNO: 5.3699
        steady.tank1.SNH: 7.9179
        steady.tank3.SO: 1.7184
        steady.tank3.SNH: 5.548
        steady.tank5.SS: 0.88949
        steady.tank5.XI: 1149.1182
        steady.tank5.XS: 49.3056
        steady.tank5.XBH: 2559.341
        steady.tank5.XBA: 149.7963
        steady.tank5.XP: 452.2051
        steady.tank5.SO: 0.49094
        steady.tank5.SNO: 10.4152
        steady.tank5.SNH: 1.7334
        steady.tank5.SND: 0.68828
        steady.tank5.XND: 3.5272
        steady.tank5.SALK: 4.1256
        steady.effluent.TSS: 12.4969
        steady.underflow.TSS: 6393.9599
        steady.settler.layer2.TSS: 18.1132
        steady.settler.layer4.TSS: 68.9779
        steady.settler.layer5.TSS: 356.0738
    - relative: 1e-3
      metrics: {AE: 3341.3867, PE: 388.17, ME: 240}

- case: BSM1, closed loop, steady state
  source: Alex et al. 2008, appendix 5
  example: bsm1
  expect:
    - relative: 1e-4
      metrics:
        steady.tank1.SS: 3.2439
        steady.tank1.SNO: 3.5133
        steady.tank1.SNH: 11.8312
        steady.tank2.SO: 6.0271e-05
        steady.tank2.SNH: 12.5482
        steady.tank5.XBH: 2562.8514
        steady.tank5.XBA: 154.163
        steady.tank5.SNO: 13.5243
        steady.tank5.SNH: 0.67193
        steady.tank5.SALK: 3.8277
        steady.internal.flow: 16485.6074

# The benchmark's influent files cannot be shipped, so the dynamic runs are checked on the synthetic influent.
- case: BSM1, open loop, synthetic dry weather
  source: Weir's own C program, not a published figure
  example: bsm1-open-loop
  set: {influent.weather: dry}
  expect:
    - {relative: 1e-3, metrics: {EQ: 6659.3}}

- case: BSM1, closed loop, synthetic dry weather
  source: Weir's own C program, not a published figure
  example: bsm1
  set: {influent.weather: dry}
  expect:
    - {relative: 1e-3, metrics: {EQ: 6081.0, AE: 3697.6}}

- case: BSM1, open loop, synthetic rain weather
  source: Weir's own C program, not a published figure
  example: bsm1-open-loop
  set: {influent.weather: rain}
  expect:
    - {relative: 1e-3, metrics: {EQ: 8901.6}}

- case: BSM1, closed loop, synthetic rain weather
  source: Weir's own C program, not a published figure
  example: bsm1
  set: {influent.weather: rain}
  expect:
    - {relative: 1e-3, metrics: {EQ: 8128.0, AE: 3671.6}}

- case: BSM1, open loop, synthetic storm weather
  source: Weir's own C program, not a published figure
  example: bsm1-open-loop
  set: {influent.weather: storm}
  expect:
    - {relative: 1e-3, metrics: {EQ: 7966.8}}

- case: BSM1, closed loop, synthetic storm weather
  source: Weir's own C program, not a published figure
  example: bsm1
  set: {influent.weather: storm}
  expect:
    - {relative: 1e-3, metrics: {EQ: 7157.1, AE: 3719.5}}
