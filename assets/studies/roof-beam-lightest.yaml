format: 3
title: "The lightest roof beam that can be built"
notes: >-
  Every combination of whole lamellas at the ends, stock width, slope and grade is tried for a 24 m roof beam,
  so the lightest that passes is the true optimum among them. It is of the lowest grade, which is also the
  least dense.
model: tapered-beam
settings:
  span: 24 m
  length: 26 m
  spacing: 4 m
  tables: current
view: optimise
optimise:
  vary:
    - end-height=600 mm:1400 mm:stock
    - width=120 mm:260 mm:stock
    - slope=1.5 deg:6 deg:10
    - grade=GL24h,GL28h,GL32h
  minimise: [mass]
sliders: [end-height, slope, spacing, grade, width]
