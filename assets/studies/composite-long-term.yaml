format: 3
title: "Timber-concrete beam: short against long term"
notes: >-
  Creep of the concrete, timber and joint and shrinkage of the slab more than triple the deflection of this 6
  m floor beam. Shrinkage alone bends it more than the whole load does at first.
model: composite-beam
settings:
  span: 6 m
  connector: notch
  creep-coefficient: 2.5
  shrinkage: 0.0004
  vibration: off
curves:
  x: span=3 m:9 m
  y: [values.deflection, values.final-deflection, shrinkage-deflection]
profiles:
  show: final-deflection
sliders: [span, creep-coefficient, shrinkage, service-class]
