format: 3
title: "Roof beam: timber against depth"
notes: >-
  A shallower 24 m roof beam must be wider and so takes more timber. Each design on the front has the least
  volume for its depth at the apex.
model: tapered-beam
settings:
  span: 24 m
  length: 26 m
  spacing: 4 m
  tables: current
  grade: GL28h
view: optimise
optimise:
  vary:
    - end-height=600 mm:1400 mm:stock
    - width=120 mm:300 mm:stock
    - slope=1.5 deg:6 deg:19
  minimise: [depth, volume]
sliders: [end-height, slope, spacing, grade, width]
