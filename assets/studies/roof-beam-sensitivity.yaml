format: 3
title: "Roof beam: what moves the deflection"
notes: >-
  Each input of a 24 m roof beam is moved by a tenth in turn, and the grade over three classes. The span
  matters most by far, and the end height next.
model: tapered-beam
settings:
  span: 24 m
  length: 27 m
  spacing: 4 m
  tables: current
  grade: GL28h
view: sensitivity
sensitivity:
  vary: [span=±10%, end-height=±10%, slope=±10%, width=±10%, spacing=±10%, roof-load=±10%, "grade=GL24h,GL28h,GL32h"]
  output: values.deflection
  method: tornado
sliders: [end-height, slope, spacing, grade, width]
