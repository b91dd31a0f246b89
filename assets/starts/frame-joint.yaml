format: 3
title: Three-hinged frame
model: frame-joint
settings:
  geometry: outline
  frame-span: 24 m
  eaves-height: 5 m
  pitch: 14 deg
  snow-zone: given
optimise:
  vary: [height=800 mm:2400 mm:stock, width=100 mm:300 mm:stock]
  minimise: [cost]
first: [frame-span, eaves-height, pitch, spacing, roof-load, ground-snow, wind-speed, joint, height, width]
sliders: [height, frame-span, joint]
