format: 3
title: "Medved: two-span beam against the effective length"
notes: >-
  A longer effective length l* makes the nailed joint look stiffer, which lowers the bending stress and the
  deflection and raises the force on the nails. Against her limit of l/400, Medved's beam passes with the code's 4.8
  m and fails with the 2.84 m between the zero moments. The marks are the utilisations that she prints.
model: layered-beam
lengths: cm
settings:
  supports: two-span
  span: 5 m
  other-span: 6 m
  top-width: 160 mm
  top-height: 160 mm
  bottom-width: 160 mm
  bottom-height: 160 mm
  fastener-spacing: 50 mm
  rows: 2
  nail-diameter: 8 mm
  nail-length: 280 mm
  slip-rule: given
  slip-modulus: 3432 N/mm
  rope-effect: full
  tables: legacy
  grade: C30
  dead-load: 3 kN/m
  live-load: 2 kN/m
  effective-length-rule: given
  crack-factor: 1
  joint-creep: off
  effective-length: 4.8 m
  deflection-limit: 400
curves:
  x: effective-length=1.5 m:7 m
  y: [bending, fastener, deflection, final-deflection]
points:
  - name: Medved (2009)
    x: effective-length
    y: bending
    values: [[2.84 m, 0.73], [4.8 m, 0.62]]
  - name: Medved (2009)
    x: effective-length
    y: fastener
    values: [[2.84 m, 0.75], [4.8 m, 0.96]]
  - name: Medved (2009)
    x: effective-length
    y: deflection
    values: [[2.84 m, 1.06], [4.8 m, 0.79]]
  - name: Medved (2009)
    x: effective-length
    y: final-deflection
    values: [[2.84 m, 0.81], [4.8 m, 0.61]]
style: {hide: [rule-shading]}
sliders: [effective-length, fastener-spacing, span, other-span]
