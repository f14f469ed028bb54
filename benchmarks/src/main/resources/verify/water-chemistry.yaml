# Values measured with the program of Raseman et al. (2020): MIT licence, copyright 2019 William Raseman.

- case: Water chemistry, fixed doses
  source: the program of Raseman et al. (2020)
  example: dosing
  set:
    influent.constant: {pH: 6.96, temperature: 2.92, toc: 3.18, uv254: 0.136, bromide: 0.0341, alkalinity: 34.2,
                        calcium_hardness: 83.2, total_hardness: 204.0, ammonia: 0.01, turbidity: 37.4}
    plant: {profile: published, bias: {haa: 1}}
    control: null
    plant.train.lime1.dose: 6.63
    plant.train.co2_1.dose: 16.3
    plant.train.alum.dose: 35.8
    plant.train.hypochlorite.dose: 3.49
    plant.train.lime2.dose: 17.9
    plant.train.co2_2.dose: 1.22
  expect:
    - absolute: 0.002
      metrics:
        rapid_mix.pH.mean: 6.33093
        end_of_system.pH.mean: 7.15383
    - relative: 0.002
      metrics:
        end_of_system.alkalinity.mean: 54.004
        end_of_system.toc.mean: 1.83282
        end_of_system.solids.mean: 69.4592
        end_of_system.free_chlorine.mean: 0.5833
        end_of_system.TTHM.mean: 72.5232
        end_of_system.HAA5.mean: 30.4146
        end_of_system.HAA9.mean: 44.9659
        end_of_system.CHCl3.mean: 59.9081
        end_of_system.giardia_ratio.mean: 24.7517
        end_of_system.virus_ratio.mean: 117.243

- case: Published dosing rule, alum set by TOC removal
  source: the program of Raseman et al. (2020)
  example: dosing
  set:
    influent.constant: {pH: 7.832, temperature: 4.455, toc: 2.855, uv254: 0.08565, bromide: 0.015, alkalinity: 30.13,
                        calcium_hardness: 7.456, total_hardness: 28.41, ammonia: 0.01, turbidity: 2.239}
    plant: {profile: published, bias: {haa: 1}}
    control.dosing: {rule: published, alkalinity: 27.51, pH: 6.377, safety_factor: 0.07944}
  expect:
    - relative: 0.02
      metrics:
        co2_1.dose.mean: 35.02202
        alum.dose.mean: 24.92267
        hypochlorite.dose.mean: 2.23389
        lime2.dose.mean: 36.37695
        end_of_system.TTHM.mean: 53.3801
        end_of_system.HAA5.mean: 23.8579

- case: Published dosing rule, alum set by the TTHM limit
  source: the program of Raseman et al. (2020)
  example: dosing
  set:
    influent.constant: {pH: 7.482, temperature: 9.294, toc: 7.993, uv254: 0.2398, bromide: 0.015, alkalinity: 22.43,
                        calcium_hardness: 6.574, total_hardness: 25.05, ammonia: 0.01, turbidity: 19.9}
    plant: {profile: published, bias: {haa: 1}}
    control.dosing: {rule: published, alkalinity: 77.4, pH: 8.584, safety_factor: 0.02}
  expect:
    - relative: 0.02
      metrics:
        lime1.dose.mean: 42.08374
        co2_1.dose.mean: 47.72949
        alum.dose.mean: 140.77997
        hypochlorite.dose.mean: 2.81982
        lime2.dose.mean: 48.46191
        end_of_system.TTHM.mean: 79.5041
        end_of_system.HAA5.mean: 38.4638

- case: Published dosing rule, alum set by the pH floor
  source: the program of Raseman et al. (2020)
  example: dosing
  set:
    influent.constant: {pH: 7.482, temperature: 9.294, toc: 7.993, uv254: 0.2398, bromide: 0.015, alkalinity: 22.43,
                        calcium_hardness: 6.574, total_hardness: 25.05, ammonia: 0.01, turbidity: 19.9}
    plant: {profile: published, bias: {haa: 1}}
    control.dosing: {rule: published, alkalinity: 50.05, pH: 8.367, safety_factor: 0.6716}
  expect:
    - relative: 0.02
      metrics:
        lime1.dose.mean: 20.87402
        co2_1.dose.mean: 23.10181
        alum.dose.mean: 90.63172
        hypochlorite.dose.mean: 3.2959
        lime2.dose.mean: 30.27344
        end_of_system.TTHM.mean: 98.2833
        end_of_system.HAA5.mean: 48.3843

- case: Settled dosing rule, corrected chemistry, alkaline water
  source: Weir's own prototype (not shipped), not a published figure
  example: dosing
  set:
    influent.constant: {pH: 8.23, temperature: 12.0, toc: 4.05, uv254: 0.194, bromide: 0.0528, alkalinity: 199.0,
                        calcium_hardness: 72.4, total_hardness: 95.5, ammonia: 0.03, turbidity: 8.74}
    control.dosing: {alkalinity: 1.7, pH: 7.76, safety_factor: 0.12}
  expect:
    - relative: 0.002
      metrics:
        co2_1.dose.mean: 6.2947
        alum.dose.mean: 192.0272
        hypochlorite.dose.mean: 2.1997
        lime2.dose.mean: 74.8997
        end_of_system.TTHM.mean: 70.4
        end_of_system.HAA5.mean: 23.4969
