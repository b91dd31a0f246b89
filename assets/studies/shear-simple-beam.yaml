format: 3
title: "Beam theories against plane stress: simple beam"
notes: >-
  At h/l = 0.5 Timoshenko's deflection is within 3 % of the plane-stress solution, and Bernoulli's is 36 % short.
  The marks are the textbook's for ν = 0.25.
model: shear-deflection
lengths: cm
settings:
  case: simple-uniform
  span: 1 m
  height: 200 mm
  material: isotropic
  poisson: 0.25
curves:
  x: height=2 cm:52 cm
  y: [timoshenko-to-plane-stress, bernoulli-to-plane-stress]
points:
  - name: textbook, table 1.21
    x: height
    y: timoshenko-to-plane-stress
    values: [[5 cm, 1.000], [10 cm, 1.001], [12.5 cm, 1.002], [25 cm, 1.008], [50 cm, 1.023]]
  - name: textbook, table 1.21
    x: height
    y: bernoulli-to-plane-stress
    values: [[5 cm, 0.994], [10 cm, 0.978], [12.5 cm, 0.966], [25 cm, 0.878], [50 cm, 0.643]]
style:
  x: {ratio: height/span, label: Height over span h/l}
sliders: [height, poisson]
