format: 3
title: "Roof beam under three sets of national factors"
notes: >-
  One beam under one snow load, with the recommended factors and those of the German and the Norwegian annex. Norway
  has the lowest γ_M and the highest k_cr, and so allows the shallowest ends.
model: tapered-beam
settings:
  snow-zone: given
  ground-snow: 1.5 kN/m2
  psi2: 0.2
curves:
  x: end-height=500 mm:1200 mm
  family: factors=code,de,no
  y: [support-shear, sloping-edge]
sliders: [end-height, ground-snow, slope, spacing, grade]
