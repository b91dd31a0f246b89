format: 3
title: "Roof beam against grade"
notes: >-
  A better grade raises the strength faster than the stiffness, so it helps least with the deflection that
  governs the beam of exercise 9. Of the combined grades of EN 1194, only GL36c passes.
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
  x: grade=GL24c,GL28c,GL32c,GL36c
  y: [support-shear, sloping-edge, apex-bending, apex-tension, deflection]
sliders: [end-height, slope, spacing, grade, width]
