format: 3
title: "Beam theories against plane stress: cantilever"
notes: >-
  At h/l = 0.5 Timoshenko's tip deflection is within 3 % of the plane-stress solution with the whole end clamped,
  and Bernoulli's is 14 % short. Plane stress with only the axis clamped, equation 1.298, gives 7 % more.
model: shear-deflection
lengths: cm
settings:
  case: cantilever-point
  span: 1 m
  height: 200 mm
  material: isotropic
  poisson: 0.3
curves:
  x: height=2 cm:52 cm
  y: [timoshenko-to-plane-stress, bernoulli-to-plane-stress, point-clamp-to-plane-stress]
points:
  - name: textbook, table 1.22
    x: height
    y: timoshenko-to-plane-stress
    values: [[5 cm, 1.000], [10 cm, 1.001], [12.5 cm, 1.001], [25 cm, 1.005], [50 cm, 1.023]]
  - name: textbook, table 1.22
    x: height
    y: bernoulli-to-plane-stress
    values: [[5 cm, 0.998], [10 cm, 0.993], [12.5 cm, 0.989], [25 cm, 0.959], [50 cm, 0.858]]
  - name: textbook, table 1.22
    x: height
    y: point-clamp-to-plane-stress
    values: [[5 cm, 1.001], [10 cm, 1.003], [12.5 cm, 1.004], [25 cm, 1.017], [50 cm, 1.068]]
style:
  x: {ratio: height/span, label: Height over span h/l}
sliders: [height, force]
