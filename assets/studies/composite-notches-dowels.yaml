format: 3
title: "Timber-concrete beam: notches against dowels"
notes: >-
  A notch is about 13 times as stiff as a 16 mm dowel in this 6 m floor beam. By the thesis's equation 1, which
  compares deflections, notches 500 mm apart reach 91 % of the composite action, in line with its conclusion of over
  90 %; dowels 200 mm apart reach 67 %. The efficiency by stiffness, its equation 2, is lower: 74 and 35 %.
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
