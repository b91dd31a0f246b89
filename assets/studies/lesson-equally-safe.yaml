format: 3
title: "Lesson: are two beams at their limit equally safe?"
notes: >-
  Two glulam beams both have a utilisation of 1. One carries a roof under snow, and the other only weight. Their
  notional chances of failing differ, because snow is far less certain than weight.
model: two-beams.calc
sheet: |
  title: Beam under weight and snow
  source: EN 1995-1-1 6.1.6.
  unchecked: Only bending is checked.
  use timber: GL24h
  input height: h = 400 mm | Height | 320:560 step 40 | > 0
  input width: b = 140 mm | Width | 80:240 step 20 | > 0
  input span: l = 6 m | Span | 3:9 | > 0
  input dead-load: g = 3.5 kN/m | Dead load | 0:10 | >= 0
  input snow-load: s = 6.4 kN/m | Snow load on plan | 0:12 | >= 0
  value design-moment: M_d [kNm] = design(g, s) * l^2 / 8 | Design moment
  check bending: M_d / (b * h^2 / 6) / f_m,d | Bending | EN 1995-1-1 (6.11)
  words: Beam under weight and snow | sl: Nosilec pod težo in snegom | de: Träger unter Gewicht und Schnee
  words: Only bending is checked. | sl: Preverjen je le upogib. | de: Nur die Biegung wird nachgewiesen.
  words: Height | sl: Višina | de: Höhe
  words: Width | sl: Širina | de: Breite
  words: Span | sl: Razpon | de: Stützweite
  words: Dead load | sl: Stalna obtežba | de: Ständige Last
  words: Snow load on plan | sl: Obtežba snega na tloris | de: Schneelast auf den Grundriss
  words: Design moment | sl: Projektni moment | de: Bemessungsmoment
  words: Bending | sl: Upogib | de: Biegung
settings:
  load-duration: short
view: curves
curves: {x: "height=320:560", y: utilisation}
sliders: [height, dead-load, snow-load]
lesson:
  - text: >-
      This beam carries a roof of {dead-load} and {snow-load} of snow. Its utilisation is {utilisation}, so it
      just passes.
    question: >-
      Is it then about to break?
    answer: >-
      No. Without its partial factors it usually works at less than half its strength. It fails only in the red tail,
      where weak timber meets a great snowfall. The notional index β measures how far out that tail starts: here
      {reliability-index}.
    view: reliability
  - text: >-
      The same beam now carries {dead-load} of weight, its own and that of a heavy roof, and no snow. Its utilisation
      is {utilisation} again.
    question: >-
      Is it as safe as the beam under snow?
    answer: >-
      It is safer: its index is {reliability-index}, against {reliability-index with dead-load=3.5 snow-load=6.4}, and
      so it is about an eighth as likely to fail. Weight is known to about a tenth, so the strength of the timber now
      decides.
    settings: {dead-load: 7.07 kN/m, snow-load: 0 kN/m}
    view: reliability
  - text: >-
      The code multiplies weight by 1.35 and snow by 1.5. But the greatest snow load on a roof in 50 years scatters
      by a third.
    question: >-
      Why does the larger factor not make up for that?
    answer: >-
      The factors differ by a ninth, and the scatters threefold. One factor serves all variable loads and all materials,
      so it can only be right on average. Snow and its model make up most of the bars in the second chart.
    view: reliability
  - text: >-
      The index is notional: it rests on assumed laws, knows no blunder and no decay, and serves to compare designs.
    question: >-
      Find the least height at which the beam under snow is as safe as the one under weight.
    answer: >-
      One more lamella is not quite enough: at 440 mm the index is {reliability-index with height=440mm}. At 480 mm it
      is {reliability-index with height=480mm}, with a utilisation of only {utilisation with height=480mm}.
    task: reliability-index > 3.43, least height
    view: curves
    curves: {x: "height=320:560", y: reliability-index}
    sliders: [height]
