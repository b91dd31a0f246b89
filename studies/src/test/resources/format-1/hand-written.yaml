# Typed by hand: decimal commas, units, any letter case, and defaults left out.
Format: 1
title: Žlebič, čelni nosilec
model: Layered Beam
settings:
  span: 4,5 m
  Bottom height [cm]: 22
  dead_load: 2,5
  live-load: 1,250
  grade: GL 28h
  predrilled: true
curves:
  x: fastener-spacing=4 cm:20 cm:5
  family: nail-diameter=4,2/6
  y: [fastener, deflection]
