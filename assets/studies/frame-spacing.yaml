format: 3
title: "Frame spacing: how far apart the frames may stand (recomputed on fitted sections)"
notes: >-
  Krištof's double-jointed frame, with its forces computed from dead load, snow and wind in every combination,
  and the governing check plotted. The sections are fitted to the thesis's results, and with full snow only
  GL36h comes near its spacing of 3.5 m.
model: frame-joint
lengths: cm
settings:
  joint: double
  height: 1200 mm
  width: 240 mm
  insert-width: 400 mm
  column-offset: 0.3 m
  hinge-height: 800 mm
  column-height: 4 m
  rafter-run: 12.5 m
  rafter-rise: 3.2 m
  tables: legacy
  grade: GL36h
  load-duration: short
  forces: computed
  spacing: 3.5 m
  roof-load: 0.83 kN/m2
  snow-zone: A2
  altitude: 300 m
  wind-speed: 25 m/s
  terrain: III
  wind-cases: across
  wall-wind: horizontal
  restraint-spacing: 0 m
curves:
  x: spacing=1.5 m:6 m
  family: grade=GL28h,GL32h,GL36h
  y: utilisation
map:
  x: spacing=1.5 m:6 m
  y: height=90 cm:200 cm
sliders: [spacing, height, grade, altitude, wind-speed]
