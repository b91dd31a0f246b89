format: 3
title: "Curved beam: the radius decides"
notes: >-
  Over 18 m the apex is far from failing in bending. Tension across the grain governs, and grows as the curve tightens.
model: curved-beam
curves:
  x: inner-radius=6 m:40 m
  y: [apex-tension, apex-bending, shear, deflection]
sliders: [height, width, slope, lamella-thickness]
