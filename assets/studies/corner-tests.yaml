format: 2
title: "Corner capacity with the nine measured moments"
notes: >-
  Nine larch corners of 150 × 300 mm failed at 0.84 to 1.13 times the moment that Komatsu's formulas predict.
  An opening corner carries about half of what a closing one does, and the insert helps only when it closes.
model: corner-capacity
settings:
  joint: single
  height: 300 mm
  width: 150 mm
  compression-strength: 23.5 MPa
  cross-grain-strength: 8.83 MPa
  joint-tension-strength: 7.36 MPa
curves:
  x: joint=single,double
  y: [closing-capacity, opening-capacity]
points:
  - name: measured, closing
    x: joint
    y: closing-capacity
    values: [[single, 44.63], [single, 42.55], [double, 47.56], [double, 43.40]]
  - name: measured, opening
    x: joint
    y: opening-capacity
    values: [[single, 19.61], [single, 21.09], [double, 20.38], [double, 22.02], [double, 18.67]]
sliders: [height, width, compression-strength, cross-grain-strength, joint-tension-strength]
