weir: 1
name: Three areas of a basin
plant: {type: stormwater-basin, area: 1000, c_star: 10, a: 1.4841, b: 0.9721, sigma_k: 0.437}
influent:
  constant: {Q: 100, TSS: 150}
study:
  vary: {plant.area: [500, 1000, 2000]}
