# Fixed doses and a loop, on the synthetic river.
weir: 1
plant:
  type: water-chemistry
  flow: 8000
  train:
    - {type: sulfuric_acid, dose: 2}
    - {type: ferric, dose: 20}
    - {type: rapid_mix, volume: 25}
    - {type: flocculation, volume: 150}
    - {type: settling, volume: 600}
    - {type: filter, volume: 100}
    - {type: hypochlorite, dose: 3}
    - {type: contact_tank, volume: 1500, t10: 0.5}
    - {type: caustic, dose: 12}
    - {type: effluent}
    - {type: end_of_system, time: 3 d}
control:
  - {name: caustic, type: ratio, measure: influent.toc, move: caustic.dose, ratio: 1, bias: 10}
influent:
  generate: river
  years: 1
  constants: {bromide: 0.03, turbidity: 4}
  derived: {uv254: {from: toc, slope: 0.03}}
evaluation:
  limits: {end_of_system.TTHM: {max: 40, over: quarter}}
