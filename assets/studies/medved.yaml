format: 3
title: "Medved: two-layer timber beams, the chapter"
notes: >-
  The figures of chapters 3 and 4 of Medved's thesis (2009), in her order and recomputed, after two studies of her
  worked examples. Her own curves of the nonlinear analysis were not available; the marks are the figures that she
  prints.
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
figures:
  - from: medved-nail-spacing
  - from: medved-effective-length
  - from: medved-14
  - from: medved-15
  - from: medved-16
  - from: medved-17
  - from: medved-18
  - from: medved-19
  - from: medved-20
  - from: medved-21
  - from: medved-22
  - from: medved-23
  - from: medved-24
  - name: medved-26
    from: medved-28
    title: "Medved, figure 26: law of the 8 mm nail in slip"
    caption: >-
      The nails of the two-span beam yield at 2.664 kN, with K_u = 2288 N/mm and K_ser = 3432 N/mm.
    profiles: {show: slip-law, family: none}
  - name: medved-27
    from: medved-28
    title: "Medved, figure 27: law of the 8 mm nail in uplift"
    caption: >-
      They pull out at Medved's 2.133 kN. The stiffness is an assumption.
    profiles: {show: uplift-law, family: none}
    style: {x: {from: -0.25 mm, to: 3 mm}}
  - from: medved-28
  - from: medved-29
  - from: medved-30
  - from: medved-31
  - from: medved-32
  - from: medved-33
  - from: medved-34
  - from: medved-35
  - from: medved-36
  - from: medved-37
  - from: medved-38
  - from: medved-39
  - from: medved-gamma-error
