format: 3
title: "Span table: CLT floors"
notes: >-
  How far each layup spans against its live load. The layups are of no one maker.
model: clt-floor
view: design-chart
design-chart:
  x: floor-live-load=1.5 kN/m2:7.5 kN/m2
  y: greatest span=2 m:8 m
  family: layup=L3-100,L3-120,L5-160,L5-200,L5-240
sliders: [floor-dead-load, fire-time, vibration]
