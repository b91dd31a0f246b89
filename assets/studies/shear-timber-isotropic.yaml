format: 3
title: "Shear deformation: timber against an isotropic material"
notes: >-
  At h/l = 0.1 shear adds 2 % to the deflection of an isotropic beam and 17 % to that of glulam, whose shear modulus
  is far lower.
model: shear-deflection
lengths: cm
settings:
  case: simple-uniform
  span: 1 m
  height: 100 mm
curves:
  x: height=2 cm:30 cm
  variants:
    - name: timber, GL24h
      settings: {material: timber, grade: GL24h}
    - name: isotropic, ν = 0.3
      settings: {material: isotropic, poisson: 0.3}
  y: timoshenko-to-bernoulli
style:
  x: {ratio: height/span, label: Height over span h/l}
sliders: [height, case]
