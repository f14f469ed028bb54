weir: 1
name: A plug-in with memory, for six hours
extends: run.yaml
control:
  - {name: oxygen, type: trim, sample: 1 min, also_read: [influent.Q], also_move: [settler.wastage]}
