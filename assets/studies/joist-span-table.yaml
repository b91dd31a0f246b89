format: 3
title: "Span table: floor joists"
notes: >-
  The least height of a joist 75 mm wide at 600 mm, in steps of 20 mm. The report has it as a table.
model: joist
settings:
  loads: area
  self-weight: on
view: design-chart
design-chart:
  x: span=2 m:7 m
  y: least height=100 mm:400 mm:stock
  family: grade=C16,C24,GL28h
sliders: [width, spacing, floor-dead-load, floor-live-load, vibration]
