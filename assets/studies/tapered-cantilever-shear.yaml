format: 3
title: "Shear stress over the depth of a tapered cantilever"
notes: >-
  A 2 m cantilever tapers from 200 to 100 mm and carries 5 kN at its tip, as in the textbook's example 1.33.
  The shear stress is the familiar parabola only at the tip; at the clamp it is largest at the edges.
model: section-stress
settings:
  height: 200 mm
  width: 50 mm
  flange-height: 0 mm
  flange-width: 0 mm
  taper: -0.05
  level: 0 mm
  moment: -10 kNm
  shear-force: 5 kN
view: profiles
profiles:
  show: shear
  variants:
    - name: at the clamp
      settings: {height: 200 mm, moment: -10 kNm}
    - name: halfway
      settings: {height: 150 mm, moment: -5 kNm}
    - name: at the tip
      settings: {height: 100 mm, moment: 0 kNm}
curves:
  x: taper=-0.1:0.1
  y: shear-stress
sensitivity:
  vary: [height=±20%, width=±20%, taper=±20%, moment=±20%, shear-force=±20%]
sliders: [taper, shear-force, width]
