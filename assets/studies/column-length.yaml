format: 3
title: "Column: buckling against its unbraced length"
notes: >-
  A GL24h column 280 mm deep under 150 kN and 12 kNm. Each step in width lets the weak axis stand unbraced for longer.
model: column
curves:
  x: weak-buckling-length=0.5 m:8 m
  family: width=120/140/160/200 mm
  y: weak-buckling
sliders: [height, compression, moment, grade]
