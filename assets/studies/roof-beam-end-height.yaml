format: 3
title: "Roof beam against end height"
notes: >-
  Deflection, not strength, sets the end height of the 24 m beam of exercise 9. With shear deformation
  counted, the exercise's 750 mm is 7 % over the limit.
model: tapered-beam
settings:
  end-height: 750 mm
  slope: 3.3 deg
  width: 200 mm
  length: 26 m
  span: 24 m
  lamella-thickness: 30 mm
  tables: legacy
  grade: GL32c
  load-duration: medium
  spacing: 4 m
  roof-load: 1 kN/m2
  self-weight: off
  snow-zone: A2
  altitude: 300 m
  apex-relief: on
  crack-factor: 1
curves:
  x: end-height=500 mm:1200 mm
  y: [support-shear, sloping-edge, apex-bending, apex-tension, deflection]
map:
  x: end-height=400 mm:1200 mm
  y: slope=1.5 deg:10 deg
  colour: governing-check
sliders: [end-height, slope, spacing, grade, width]
