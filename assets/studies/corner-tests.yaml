format: 3
title: "Corner capacity beside the tests of Komatsu et al. (2001)"
notes: >-
  Nine plain larch corners of 150 × 300 mm failed at 0.84 to 1.13 times the moment that the formulas predict. Steel
  rods raised the mean opening moment of the single joint by 25 % and lowered that of the double joint by 2.5 %, in
  too few tests to rely on; the formulas know no rods. The tests are those of Komatsu et al. (2001), from tables 11
  and 12 of Krištof (2012).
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
  - name: measured, opening, with steel rods
    curve: none
    x: joint
    y: opening-capacity
    values: [[single, 24.51], [single, 26.51], [double, 19.85]]
style: {hide: [current-design]}
sliders: [height, width, compression-strength, cross-grain-strength, joint-tension-strength]
