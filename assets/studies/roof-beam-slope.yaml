format: 3
title: "Roof beam against slope"
notes: >-
  A steeper top edge deepens the middle of the beam of exercise 9, so deflection and bending fall quickly.
  Shear at the support does not gain, because the ends stay as they are.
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
  x: slope=1.5 deg:10 deg
  y: [support-shear, sloping-edge, apex-bending, apex-tension, deflection]
sliders: [end-height, slope, spacing, grade, width]
