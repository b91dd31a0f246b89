format: 3
title: "Frame corner: what decides the utilisation"
notes: >-
  The Sobol indices share out the scatter of the joint's utilisation when all the inputs vary at once. The
  height leads, and the insert's width counts for next to nothing.
model: frame-joint
lengths: cm
settings:
  joint: double
  height: 1600 mm
  tables: current
  wind-cases: across
  wall-wind: horizontal
  restraint-spacing: 0 m
view: sensitivity
sensitivity:
  vary: [height=±20%, width=±20%, insert-width=±20%, spacing=±20%, roof-load=±20%, altitude=±20%, wind-speed=±20%]
  output: column
  method: sobol
  samples: 1024
sliders: [height, width, insert-width, spacing]
