format: 3
title: "Lesson: which l* is right for a continuous beam"
notes: >-
  The γ method needs the length of a sine wave that the moment diagram does not have. Medved's nailed beam
  over 5 and 6 m shows which length serves where.
model: layered-beam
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
  predrilled: yes
  tables: legacy
  grade: C30
  dead-load: 3 kN/m
  live-load: 2 kN/m
  effective-length-rule: given
  crack-factor: 1
  joint-creep: off
  effective-length: 4.8 m
  deflection-limit: 400
view: drawing
drawing: elevation
curves:
  x: effective-length=1.5 m:7 m
  y: gamma-uls
sliders: [effective-length, fastener-spacing, span, other-span]
lesson:
  - text: >-
      Nails let two layers slip. The γ method allows for that with a factor from 0, no bond, to 1, glued. It
      assumes a moment shaped like half a sine wave of length l*.
    question: >-
      Does a longer l* make the joint look stiffer or softer?
    answer: >-
      Stiffer, since more nails share the work. The code's 0.8 times the longer span, 4.8 m, gives γ =
      {gamma-uls}. The 2.84 m between the zero moments at the support gives {gamma-uls with
      effective-length=2.84}.
    sliders: [effective-length, fastener-spacing]
    view: curves
  - text: >-
      The slip equation can also be solved exactly, with no l* at all. That gives us something to judge the two
      lengths by.
    question: >-
      Which l* gives the right deflection?
    answer: >-
      The code's: {values.deflection} against an exact {values.deflection with method=exact}. The short length
      gives {values.deflection with effective-length=2.84}, because the long sagging wave in the span decides the
      deflection.
    sliders: [other-span, fastener-spacing]
    view: profiles
    profiles:
      show: deflection
      variants:
        - name: γ, l* = 4.8 m
          settings: {method: gamma, effective-length: 4.8 m}
        - name: γ, l* = 2.84 m
          settings: {method: gamma, effective-length: 2.84 m}
        - name: exact
          settings: {method: exact}
  - text: >-
      Over the inner support the moment is a short, sharp peak, and the slip changes its sign. Few nails can act
      on so short a stretch.
    question: >-
      Is the code's l* safe for the stress there?
    answer: >-
      No. It gives {support-edge-stress} where the exact stress is {support-edge-stress with method=exact}. The
      short l* gives {support-edge-stress with effective-length=2.84}, which is much closer, though still low.
    sliders: [other-span, fastener-spacing]
    view: profiles
    profiles:
      show: support-stress
      variants:
        - name: γ, l* = 4.8 m
          settings: {method: gamma, effective-length: 4.8 m}
        - name: γ, l* = 2.84 m
          settings: {method: gamma, effective-length: 2.84 m}
        - name: exact
          settings: {method: exact}
  - text: >-
      Plot the error of the γ method against l*, for the stress in the span and over the support. Below zero it is
      unsafe.
    question: >-
      Is there one l* that fits both?
    answer: >-
      No: the two curves cross zero about 2 m apart. Medved therefore advises the code's length in the span and
      the distance between the zero moments at the support.
    sliders: [other-span, fastener-spacing]
    view: curves
    curves:
      x: effective-length=1.5 m:7 m
      variants:
        - name: γ method
          settings: {method: gamma}
        - name: exact
          settings: {method: exact}
      y: [span-edge-stress, support-edge-stress]
      difference-from: exact
      difference: percent
  - text: >-
      The rule called split follows her advice, and is Lamella's default.
    question: >-
      How near does it come to the exact bending utilisation?
    answer: >-
      It gives {bending}, against {bending with effective-length-rule=code} by the code and {bending with
      method=exact} exactly. It is still a little unsafe, so use the exact method when the support governs.
    sliders: [fastener-spacing, other-span]
    settings: {effective-length-rule: split}
    view: curves
    curves:
      x: fastener-spacing=30 mm:120 mm
      variants:
        - name: γ, code
          settings: {effective-length-rule: code}
        - name: γ, split
          settings: {effective-length-rule: split}
        - name: exact
          settings: {method: exact}
      y: bending
  - text: >-
      Nails cost work, and the exact method says what each one buys.
    question: >-
      How far apart may the nails be, if the beam is to pass and sag under 15 mm?
    answer: >-
      Up to {limit fastener-spacing}. The deflection is {values.deflection} at {fastener-spacing} and {values.deflection with
      fastener-spacing=100} at 100 mm. Fewer than a third of the nails do not even double it, since the layers
      still bend by themselves.
    task: passes, values.deflection < 15 mm, greatest fastener-spacing
    sliders: [fastener-spacing]
    settings: {method: exact, fastener-spacing: 30 mm}
    view: curves
    curves:
      x: fastener-spacing=30 mm:120 mm
      y: values.deflection
