format: 3
title: "Timber-concrete beams X1 and X2: γ against strut and tie (assumed section)"
notes: >-
  An 8 m test beam with forces at its third points, joined by notches of 150 × 50 × 63 mm (X1) or by 6 or 10 dowels
  of 12 mm (X2). The γ method deflects 4 to 11 % more than the strut-and-tie models, which agree within 1 %; the
  thesis finds up to 9 % and 2 %. Its tables were not available, so these are assumed: the 600 × 65 mm slab of
  C30/37 and the 63 × 400 mm web of Kerto-S, which keep its 232.5 mm between centroids; the number and places of the
  notches; their slip modulus; and the 24 kN load. It is a test beam, and fails the code's checks of a floor.
model: composite-beam
settings:
  span: 8 m
  slab-width: 600 mm
  slab-height: 65 mm
  web-width: 63 mm
  web-height: 400 mm
  interlayer: 0 mm
  grade: Kerto-S
  concrete: C30/37
  connector: notch
  notch-length: 150 mm
  notch-depth: 50 mm
  notch-width: 63 mm
  notch-end-length: 400 mm
  dowel-diameter: 12 mm
  spacing-rule: connectors
  layout: graded
  connectors: 6
  load-shape: third-points
  dead-load: 0 kN/m
  live-load: 3 kN/m
  self-weight: on
  shrinkage: 0
  vibration: off
curves:
  x: connectors=6/8/10/12/14/16
  variants:
    - {name: "X1, notches, γ", settings: {connector: notch, method: gamma}}
    - {name: "X1, notches, model 1", settings: {connector: notch, method: strut-and-tie, stub-model: 1}}
    - {name: "X1, notches, model 2", settings: {connector: notch, method: strut-and-tie, stub-model: 2}}
    - {name: "X2, dowels, γ", settings: {connector: dowel, method: gamma}}
    - {name: "X2, dowels, model 1", settings: {connector: dowel, method: strut-and-tie, stub-model: 1}}
    - {name: "X2, dowels, model 2", settings: {connector: dowel, method: strut-and-tie, stub-model: 2}}
  y: values.deflection
style:
  hide: [rule-shading]
  curves:
    - {of: "X1, notches, γ", colour: blue, dash: solid}
    - {of: "X1, notches, model 1", colour: blue, dash: dashed}
    - {of: "X1, notches, model 2", colour: blue, dash: dotted}
    - {of: "X2, dowels, γ", colour: orange, dash: solid}
    - {of: "X2, dowels, model 1", colour: orange, dash: dashed}
    - {of: "X2, dowels, model 2", colour: orange, dash: dotted}
profiles:
  show: deflection
  variants:
    - {name: "X1, 6 notches, γ", settings: {connector: notch, connectors: 6, method: gamma}}
    - {name: "X1, 6 notches, model 1", settings: {connector: notch, connectors: 6, method: strut-and-tie, stub-model: 1}}
    - {name: "X2, 6 dowels, γ", settings: {connector: dowel, connectors: 6, method: gamma}}
    - {name: "X2, 6 dowels, model 1", settings: {connector: dowel, connectors: 6, method: strut-and-tie, stub-model: 1}}
    - {name: "X2, 10 dowels, γ", settings: {connector: dowel, connectors: 10, method: gamma}}
    - {name: "X2, 10 dowels, model 1", settings: {connector: dowel, connectors: 10, method: strut-and-tie, stub-model: 1}}
sliders: [connectors, connector, live-load, web-height]
