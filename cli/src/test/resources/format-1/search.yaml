weir: 1
name: A search, whose later options depend on the earlier ones
plant: {type: stormwater-basin, area: 1000, c_star: 10, a: 1.4841, b: 0.9721, sigma_k: 0.437}
influent:
  constant: {Q: 100, TSS: 150}
study:
  method: optimize
  minimize: effluent.TSS.mean
  evaluations: 40
  vary: {plant.area: {from: 20, to: 5000}}
