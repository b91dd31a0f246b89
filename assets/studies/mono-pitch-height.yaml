format: 3
title: "Mono-pitch beam against its low height"
notes: >-
  The high end stays at 800 mm. A shallower low end saves timber until shear there takes over.
model: mono-pitch-beam
curves:
  x: low-height=200 mm:600 mm
  y: [support-shear, sloping-edge, lateral-buckling, deflection]
sliders: [high-height, width, span, grade]
