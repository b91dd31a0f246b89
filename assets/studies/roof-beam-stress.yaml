format: 3
title: "Roof beam: bending stress along the length"
notes: >-
  The depth grows faster than the moment towards midspan, so the stress peaks well before it. Exercise 9 finds
  the critical section 7.50 m from the end, with 15.31 MPa.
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
view: profiles
profiles:
  show: stress
curves:
  x: slope=1.5 deg:10 deg
  y: critical-position
points:
  - name: Exercise 9
    x: slope
    y: critical-position
    values: [[3.3 deg, 7.5 m]]
sliders: [end-height, slope, spacing, grade, width]
