format: 3
title: "Medved: the effective length that the exact method gives"
notes: >-
  Which l* is right for a continuous beam? For each ratio of the spans, l* is fitted so that the γ method gives the
  deflection of the exact method, over nail spacings from 30 to 200 mm. It comes out at 0.76 to 0.79 of the longer
  span, just below the code's 0.8 and far above the length between the zero moments. That holds for the deflection only.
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
view: fit
curves:
  x: fastener-spacing=30 mm:200 mm
  variants:
    - {name: γ method, settings: {method: gamma}}
    - {name: exact, settings: {method: exact}}
  y: [values.deflection]
fit:
  free: [effective-length]
  output: values.deflection
  against: {settings: {method: exact}}
  vary: fastener-spacing=30 mm:200 mm:9
  each: other-span=2.5 m:7.5 m
  beside:
    - {name: by the code, settings: {effective-length-rule: code}}
    - {name: between zero moments, settings: {effective-length-rule: zero-moment}}
style: {x: {ratio: other-span/span}}
other-styles: {curves: {hide: [rule-shading]}}
sliders: [span, slip-modulus, dead-load, live-load]
