format: 3
title: "Roof beam against spacing"
notes: >-
  Every utilisation of the beam of exercise 9 grows in proportion to the width of roof that it carries.
  Deflection reaches its limit first, short of the exercise's 4 m.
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
  x: spacing=2 m:7 m
  y: [support-shear, sloping-edge, apex-bending, apex-tension, deflection]
sliders: [end-height, slope, spacing, grade, width]
