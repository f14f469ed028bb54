- case: Stormwater basin, median removal at 0.01 m/d
  source: Park et al. 2011, where exp(k/q) is 5.41, so that this influent leaves at 1000 mg/L
  example: stormwater
  set:
    plant.sigma_k: 0
    plant.c_star: 0
    influent.constant: {Q: 10, TSS: 5410}
  expect:
    - absolute: 0.92
      metrics:
        effluent.TSS.mean: 1000
- case: Stormwater basin, median removal at 5 m/d
  source: Park et al. 2011, where exp(k/q) is 4.13, so that this influent leaves at 1000 mg/L
  example: stormwater
  set:
    plant.sigma_k: 0
    plant.c_star: 0
    influent.constant: {Q: 5000, TSS: 4130}
  expect:
    - absolute: 1.21
      metrics:
        effluent.TSS.mean: 1000
- case: Stormwater basin, influent and rate constant uncertain
  source: Weir's own prototype (not shipped) of the model of Park et al. 2011, not a published figure
  example: stormwater
  expect:
    - relative: 1e-4
      metrics:
        effluent.TSS.mean: 48.962287
        effluent.TSS.p2_5: 12.425893
        effluent.TSS.p25: 23.672898
        effluent.TSS.p50: 37.41713
        effluent.TSS.p75: 60.715005
        effluent.TSS.p97_5: 153.53717
    - absolute: 0.001
      metrics:
        effluent.TSS.violation_percent: 25.522509
- case: Stormwater basin, influent uncertain
  source: Weir's own prototype (not shipped) of the model of Park et al. 2011, not a published figure
  example: stormwater
  set:
    plant.sigma_k: 0
  expect:
    - relative: 1e-4
      metrics:
        effluent.TSS.mean: 46.054275
        effluent.TSS.p2_5: 17.559179
        effluent.TSS.p25: 28.958448
        effluent.TSS.p50: 39.617415
        effluent.TSS.p75: 55.683229
        effluent.TSS.p97_5: 112.28767
    - absolute: 0.001
      metrics:
        effluent.TSS.violation_percent: 20.702045
- case: Stormwater basin, rate constant uncertain
  source: Weir's own prototype (not shipped) of the model of Park et al. 2011, not a published figure
  example: stormwater
  set:
    influent.constant.TSS: 350
  expect:
    - relative: 1e-4
      metrics:
        effluent.TSS.mean: 85.485719
        effluent.TSS.p2_5: 18.183559
        effluent.TSS.p25: 50.604545
        effluent.TSS.p50: 79.851723
        effluent.TSS.p75: 114.62467
        effluent.TSS.p97_5: 183.62825
    - absolute: 0.001
      metrics:
        effluent.TSS.violation_percent: 66.952616
- case: Stormwater basin, first-order second moment
  source: Weir's own prototype (not shipped) of the model of Park et al. 2011, not a published figure
  example: stormwater
  set:
    evaluation.propagation: fosm
  expect:
    - relative: 1e-4
      metrics:
        effluent.TSS.mean: 40.767682
        effluent.TSS.p2_5: 7.9445927
        effluent.TSS.p25: 19.711759
        effluent.TSS.p50: 31.75416
        effluent.TSS.p75: 51.153561
        effluent.TSS.p97_5: 126.91987
- case: Stormwater basin, Latin hypercube
  source: the exact distribution by Weir's own prototype (not shipped), not a published figure
  example: stormwater
  set:
    evaluation.propagation: latin-hypercube
  expect:
    - relative: 0.015
      metrics:
        effluent.TSS.mean: 48.962287
    - relative: 0.07
      metrics:
        effluent.TSS.p2_5: 12.425893
        effluent.TSS.p25: 23.672898
        effluent.TSS.p50: 37.41713
        effluent.TSS.p75: 60.715005
        effluent.TSS.p97_5: 153.53717
- case: Stormwater basin, sized for 75 % reliability
  source: Weir's own prototype (not shipped) of the model of Park et al. 2011, not a published figure
  example: stormwater
  set:
    influent.constant.Q: 500
    evaluation.reliability: 0.75
  expect:
    - relative: 0.01
      metrics:
        sizing.area: 7349.8346
    - absolute: 1e-5
      metrics:
        sizing.reliability_half_area: 0.74056963
        sizing.reliability_double_area: 0.75929522
