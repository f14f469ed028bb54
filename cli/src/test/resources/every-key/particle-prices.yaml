extends: particle-train
plant: {filter: {count: 6}}
evaluation:
  price_overrides: {construction_index: 3, producer_index: 2.5, wage: 12, power: 0.05, alum: 150}
