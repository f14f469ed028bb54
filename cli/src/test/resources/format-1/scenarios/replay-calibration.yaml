weir: 1
name: The made-up plant, calibrated to its effluent ammonium and nitrate (synthetic)
extends: replay

study:
  method: calibrate
  vary:
    plant.kinetics.muA: {from: 0.3, to: 0.9}
    influent.fractions.particulate_inert: {from: 0.05, to: 0.4}
  measured:
    effluent.SNH: Effluent NH4-N
    effluent.SNO: Effluent NO3-N
  hold_out: 4 d
