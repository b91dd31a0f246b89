format: 3
title: "Floor joist: what limits the span"
notes: >-
  A C24 joist of 75 × 220 mm at 600 mm. Its stiffness under a footstep ends the span at 4.2 m, long before its
  strength would.
model: joist
curves:
  x: span=1.5 m:6.5 m
  y: [bending, final-deflection, vibration-frequency, vibration-stiffness, vibration-velocity]
sliders: [height, width, spacing, deck-stiffness, grade]
