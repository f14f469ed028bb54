weir: 1
name: Two areas of a basin, one outside the fitted loadings
plant: {type: stormwater-basin, area: 1000, c_star: 10, a: 1.4841, b: 0.9721, sigma_k: 0.437}
influent:
  constant: {Q: 100, TSS: 150}
study:
  vary: {plant.area: [5, 1000]}
