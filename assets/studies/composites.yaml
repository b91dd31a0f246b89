format: 3
title: "Timber-concrete beams: the chapter"
notes: >-
  The comparisons of the composites thesis, with its main chapter on the test beams X1 and X2 last. Its tables were
  not available, so no figure has marks, and the sections are assumed.
model: composite-beam
settings:
  span: 6 m
  connector: notch
  fastener-spacing: 500 mm
  vibration: off
curves:
  x: fastener-spacing=170 mm:1000 mm
  variants:
    - name: notches, 20 mm deep
      settings: {connector: notch, notch-depth: 20 mm}
    - name: notches, 40 mm deep
      settings: {connector: notch, notch-depth: 40 mm}
    - name: dowels, 16 mm
      settings: {connector: dowel, dowel-diameter: 16 mm}
  y: deflection-efficiency
sliders: [fastener-spacing, span, web-height, slab-height]
figures:
  - from: composite-gamma-span
  - from: composite-stiffness
  - from: composite-notches-dowels
  - from: composite-long-term
  - from: composite-strut-and-tie
  - from: composite-x1-x2
  - name: composite-x1-x2-lines
    from: composite-x1-x2
    title: "Deflection of X1 and X2 (assumed section)"
    caption: >-
      Six notches hold the beam far better than ten dowels, as in figures 60 to 63 of the thesis.
    view: profiles
    style: {legend: automatic}
  - name: composite-x1-x2-efficiency
    from: composite-x1-x2
    title: "Composite efficiency of X1 and X2 (assumed section)"
    caption: >-
      By deflections, as in equation 1. The notches reach about 90 %, and the dowels 45 to 75 %.
    curves: {y: deflection-efficiency}
  - name: composite-x1-x2-failure
    from: composite-x1-x2
    title: "Failure load of X1 and X2 (assumed section)"
    caption: >-
      Both forces together, at which the web reaches equation 28 with design strengths. The connectors, checked by
      the code, fail earlier.
    curves: {y: failure-load}
  - name: composite-x1-model
    from: composite-x1-x2
    title: "Strut-and-tie model of X1 (assumed section)"
    caption: >-
      Each notch is a pair of stubs hinged at the joint, and rigid links make the chords deflect alike.
    settings: {method: strut-and-tie}
    view: drawing
    drawing: frame
