format: 3
title: "Roof beam: bearing, by the exercise and by the code"
notes: >-
  The exercise sets the shear force on the bare bearing, and finds that it needs 396 mm: 0.99 of its 400 mm.
  Lamella's check takes the whole reaction, 30 mm of spread on each side and k_c,90 = 1.75, which the code grants up
  to 400 mm only.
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
  bearing-length: 400 mm
curves:
  x: bearing-length=150 mm:600 mm
  y: [bearing, plain-bearing]
points:
  - name: Exercise 9
    x: bearing-length
    y: plain-bearing
    values: [[396 mm, 1]]
sliders: [bearing-length, width, spacing, grade]
