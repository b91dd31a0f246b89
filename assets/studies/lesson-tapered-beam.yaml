format: 3
title: "Lesson: where a tapered beam is critical"
notes: >-
  In a double-tapered beam the largest stress is not where the largest moment is. The beam is the 24 m one of
  exercise 9.
model: tapered-beam
settings:
  end-height: 750 mm
  slope: 3.3 deg
  width: 200 mm
  length: 26 m
  span: 24 m
  lamella-thickness: 30 mm
  tables: legacy
  grade: GL32c
  load-duration: medium
  spacing: 4 m
  roof-load: 1 kN/m2
  self-weight: off
  snow-zone: A2
  altitude: 300 m
  apex-relief: on
  crack-factor: 1
view: profiles
profiles:
  show: moment
curves:
  x: slope=0 deg:10 deg
  y: critical-position
sliders: [slope, end-height, spacing]
class-ranges: [roof-load=0.8:1.2, spacing=3.6:4.4]
lesson:
  - text: >-
      This roof beam deepens from {end-height} at its ends to {apex-height} at the apex. Its moment peaks at
      midspan, with {design-moment}.
    question: >-
      Does the bending stress peak there too?
    answer: >-
      No: it peaks {critical-position} from the end, with {critical-stress}. Near midspan the moment has stopped
      growing, while the section modulus still grows with the square of the depth.
    sliders: [slope, end-height]
    profiles:
      show: stress
  - text: >-
      The critical section is where M/W is largest. In a beam of constant depth that is midspan, 13 m from the
      end.
    question: >-
      Where does it go as the roof gets steeper?
    answer: >-
      Towards the support: {critical-position with slope=1} from the end at 1°, {critical-position} at {slope} and
      {critical-position with slope=8} at 8°. The steeper the beam, the less a check at midspan says.
    sliders: [slope, end-height]
    view: curves
  - text: >-
      The lamellas are level, so the top edge is sawn through the grain. The stress along that edge has parts in
      shear and across the grain.
    question: >-
      Which edge is the weaker?
    answer: >-
      The sloping one. Its strength is lowered by the factor {k-m-alpha}, so it reaches {sloping-edge} where the
      straight edge has {straight-edge}.
    sliders: [slope]
    profiles:
      show: utilisation
  - text: >-
      The apex has a trouble of its own: the compression turns a corner there, and pulls the lamellas apart with
      {apex-tension-stress}.
    question: >-
      Can so small a stress matter?
    answer: >-
      Yes, as glulam is very weak across the grain: it uses {apex-tension} of the strength, near the
      {apex-bending} of bending at the apex. At 8° they are {apex-tension with slope=8} and {apex-bending with
      slope=8}.
    sliders: [slope]
    view: curves
    curves:
      x: slope=1.5 deg:10 deg
      y: [sloping-edge, apex-bending, apex-tension]
  - text: >-
      All the strength checks pass. The exercise estimates the deflection from bending alone as
      {deflection-estimate}, and rounds that to its limit of 80 mm.
    question: >-
      What does that estimate leave out?
    answer: >-
      Shear deformation. With it the beam sags {values.deflection}, a utilisation of {deflection}. It needs ends {limit
      end-height} high.
    sliders: [end-height, slope]
    view: curves
    curves:
      x: end-height=500 mm:1200 mm
      y: [sloping-edge, support-shear, deflection]
  - text: >-
      A beam can be stiffened at its ends or by its slope, and both cost timber.
    question: >-
      Find the least height at the ends that passes, below 750 mm and with under 6.2 m³.
    answer: >-
      At this slope the ends must be {limit end-height} high. At 4° they need only {limit end-height with
      slope=4}, since the deep middle does most against the deflection.
    task: passes, end-height < 750 mm, volume < 6.2 m3, least end-height
    sliders: [end-height, slope]
    view: curves
    curves:
      x: end-height=500 mm:1200 mm
      y: [sloping-edge, support-shear, deflection]
