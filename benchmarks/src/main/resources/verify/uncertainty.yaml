- case: Sobol indices of the Ishigami function
  source: Ishigami and Homma 1990, in closed form; the tolerance allows for 1,024 samples
  example: ishigami
  expect:
    - absolute: 0.03
      metrics:
        uncertainty.y.sobol_first.influent.constant.Q: 0.3139
        uncertainty.y.sobol_first.influent.constant.TSS: 0.4424
        uncertainty.y.sobol_first.influent.constant.temperature: 0
        uncertainty.y.sobol_total.influent.constant.Q: 0.5576
        uncertainty.y.sobol_total.influent.constant.TSS: 0.4424
        uncertainty.y.sobol_total.influent.constant.temperature: 0.2437
    - relative: 0.02
      metrics:
        uncertainty.y.mean: 3.5
        uncertainty.y.sd: 3.7208
