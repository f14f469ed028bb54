# Sizing, sampling, and events of known volume.
extends: stormwater
plant: {b: 0.5}
influent:
  constant: {Q: null, volume: 200, hours: 20, TSS: {mu: null, sigma: null, mean: 150, sd: 80}}
evaluation: {propagation: latin-hypercube, samples: 200, reliability: 0.9}
