format: 3
title: "Timber-concrete beam: γ against strut and tie"
notes: >-
  The γ method and the exact solution smear the connectors along the beam, while the strut-and-tie model keeps
  each in its place. They part where the connectors are few and agree closely from about six on.
model: composite-beam
settings:
  span: 8 m
  slab-width: 600 mm
  slab-height: 65 mm
  web-width: 63 mm
  web-height: 400 mm
  connector: given
  slip-modulus: 80000 N/mm
  slip-modulus-uls: 75000 N/mm
  grade: Kerto-S
  concrete: C30/37
  dead-load: 1.7 kN/m
  live-load: 1.8 kN/m
  spacing-rule: connectors
  layout: even
  connectors: 10
  vibration: off
curves:
  x: connectors=2:20
  family: method=gamma,exact,strut-and-tie
  y: values.deflection
profiles:
  show: layer-force
  family: method=gamma,strut-and-tie
sliders: [connectors, slip-modulus, span, load-shape]
