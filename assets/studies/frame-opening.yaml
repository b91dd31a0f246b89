format: 3
title: "Frame corner: opening against the weight of the roof"
notes: >-
  Wind along the ridge, with pressure inside, opens the corner of a light hall. Wind across the ridge alone hardly
  shows it. The share of the closing resistance that is allowed in opening, 0.2, is recalled from German practice.
model: frame-joint
settings:
  geometry: outline
  frame-span: 24 m
  eaves-height: 6 m
  pitch: 15 deg
  height: 1840 mm
  spacing: 5 m
  roof-load: 0.4 kN/m2
  wind-speed: 30 m/s
  terrain: II
curves:
  x: roof-load=0.1 kN/m2:1.5 kN/m2
  family: wind-cases=full,across
  y: [opening, column]
sliders: [roof-load, wind-speed, height, pitch, spacing]
