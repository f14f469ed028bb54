- case: Conventional plant, least-cost design
  source: Weir's own prototype (not shipped) of the model of Khezri et al. 2011, not a published figure
  example: conventional-design
  expect:
    - relative: 1e-4
      metrics:
        annual_cost: 1156327.8
        flocculator.shear: 23.5
        settler.area: 3125
        settler.TSS.mean: 7.5
        filter.rate: 12.648146
        filter.area: 514.52699
    - absolute: 0.05
      metrics:
        sensitivity.flow.plus_10: 7.2601241
        sensitivity.flow.minus_20: -17.60943
        sensitivity.alum.plus_20: 4.034341
        sensitivity.head_loss.minus_10: 1.8833289
- case: Conventional plant, the cost lines of one design
  source: Weir's own prototype (not shipped) of the cost curves of Clark 1982, not a published figure
  example: conventional-design
  set:
    study: null
    plant.rapid_mix: {shear: 700, time: 30 s}
    plant.flocculator.shear: 22
    plant.filter.run_time: 24 h
  expect:
    - relative: 1e-5
      metrics:
        annual_cost: 1593834.8
        cost.rapid_mix: 29273.223
        cost.alum_feed: 28702.048
        cost.alum_purchase: 229950
        cost.flocculation: 60216.455
        cost.clarifier: 488440.04
        cost.filter_structure: 606835.23
        cost.filter_media: 15996.78
        cost.backwash: 72966.996
        cost.surface_wash: 61454.014
- case: Taguchi's L27 on the conventional plant, analysis of variance
  source: Weir's own prototype (not shipped), not a published figure
  example: conventional-taguchi
  expect:
    - relative: 1e-4
      metrics:
        taguchi.plant.flocculator.shear.level1.mean: 1427255.1
        taguchi.plant.flocculator.shear.percent: 1.8487331
        taguchi.plant.settler.overflow_rate.percent: 57.024142
        taguchi.plant.settler.overflow_rate.F: 77334.082
        taguchi.plant.settler.overflow_rate.p: 6.6879907e-10
        taguchi.plant.filter.run_time.percent: 32.372143
        taguchi.plant.rapid_mix.shear.percent: 4.1656446
        taguchi.plant.rapid_mix.time.percent: 3.6629081
        taguchi.plant.flocculator.shear.by.plant.settler.overflow_rate.F: 350.8431
        taguchi.plant.flocculator.shear.by.plant.filter.run_time.p: 0.5
        taguchi.plant.settler.overflow_rate.by.plant.filter.run_time.percent: 0.40607511
