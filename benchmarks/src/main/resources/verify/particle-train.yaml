- case: Particle train, contact filtration of 4 mg/L
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 10 MGD, TSS: 4, temperature: 20, beta: 4, density: 1.2, d_min: 0.25}
    plant: {alpha: 0.4, rapid_mix: {volume: 0.0438}, flocculator: null, settler: null, filter: {area: 250}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 4
        filter_feed.diameter.mean: 0.5772964
        effluent.TSS: 0.5902229
        filter.run_time: 15.28924
        filter.recycle_ratio: 0.08449089
        annual_cost: 465780.7
- case: Particle train, direct filtration of fine particles
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 10 MGD, TSS: 12, temperature: 20, beta: 5, density: 1.2, d_min: 0.1}
    plant: {alpha: 0.4, rapid_mix: {volume: 0.0438}, flocculator: {volume: 1000, shear: 40}, settler: null, filter: {area: 900}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 12
        filter_feed.diameter.mean: 0.5047314
        effluent.TSS: 0.725405
        filter.run_time: 25.24657
        filter.recycle_ratio: 0.1842026
        annual_cost: 1134364
- case: Particle train, conventional filtration of 80 mg/L
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 10 MGD, TSS: 80, temperature: 20, beta: 4, density: 1.2, d_min: 0.25}
    plant: {alpha: 0.4, rapid_mix: {volume: 0.0438}, flocculator: {volume: 800, shear: 50}, settler: {area: 1200}, filter: {area: 400}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 23.48846
        filter_feed.diameter.mean: 1.561267
        effluent.TSS: 3.584696
        filter.run_time: 14.54366
        filter.recycle_ratio: 0.1421157
        annual_cost: 910937.4
- case: Particle train, cold water and dense particles
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 25 MGD, TSS: 40, temperature: 4, beta: 4, density: 2.2, d_min: 0.5}
    plant: {alpha: 0.3, rapid_mix: {volume: 30}, flocculator: {volume: 2500, shear: 25}, settler: {area: 6000}, filter: {area: 3000}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 16.56099
        filter_feed.diameter.mean: 1.282721
        effluent.TSS: 0.5882459
        filter.run_time: 106.9897
        filter.recycle_ratio: 0.05795557
        annual_cost: 3677530
- case: Particle train, coarse particles that fill the top bin
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 10 MGD, TSS: 128, temperature: 20, beta: 3, density: 1.2, d_min: 1}
    plant: {alpha: 0.4, rapid_mix: {volume: 0.0438}, flocculator: {volume: 1200, shear: 50}, settler: {area: 300}, filter: {area: 80}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 2.687352
        filter_feed.diameter.mean: 3.804471
        effluent.TSS: 0.5315412
        filter.run_time: 28.03589
        filter.recycle_ratio: 0.01474455
        annual_cost: 367038.4
- case: Particle train, a run that the timer ends
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-train
  set:
    influent.constant: {Q: 10 MGD, TSS: 80, temperature: 20, beta: 4, density: 1.2, d_min: 0.25}
    plant: {alpha: 0.4, rapid_mix: {volume: 0.0438}, flocculator: {volume: 1570, shear: 50}, settler: {area: 2100}, filter: {area: 1650}}
  expect:
    - relative: 1e-4
      metrics:
        filter_feed.TSS.mean: 9.659853
        filter_feed.diameter.mean: 1.41827
        effluent.TSS: 0.5860499
        filter.run_time: 168
        filter.recycle_ratio: 0.05074934
        annual_cost: 2094359
- case: Particle train, least-cost design at 24 mg/L, where direct filtration wins
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-design
  set: {study.uncertain: null, study.map: {TSS: [2]}, influent.constant.TSS: 24}
  expect:
    - relative: 2e-3
      metrics: {annual_cost: 2202324}
    - relative: 1e-4
      metrics: {effluent.TSS: 0.6}
- case: Particle train, least-cost design at 32 mg/L, where conventional filtration wins
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-design
  set: {study.uncertain: null, study.map: {TSS: [2]}, influent.constant.TSS: 32}
  expect:
    - relative: 2e-3
      metrics: {annual_cost: 2497825}
    - relative: 1e-4
      metrics: {effluent.TSS: 0.6}
- case: Particle train, contact filtration of 4 mg/L at 95 % reliability
  source: Weir's own prototype (not shipped), not a published figure
  example: particle-design
  set: {study.configurations: [contact], influent.constant.TSS: 4}
  expect:
    - relative: 5e-3
      metrics:
        annual_cost: 631269
        deterministic.annual_cost: 453849
        safety_factor.filter: 1.6544
        effluent.TSS.p50: 0.47487
    - absolute: 0.34
      metrics: {effluent.TSS.violation_percent: 5, deterministic.violation_percent: 50.33}
    - absolute: 0.075
      metrics: {sensitivity.influent.constant.beta: 0.5544}
