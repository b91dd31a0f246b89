format: 3
title: Double-tapered roof beam
model: roof-beam.calc
sheet: |
  extend: tapered-beam

  ## Geometry
  input overhang: c = 0.3 m | Overhang | 0.2:3 | >= 0 | From the middle of each support to the beam's end.
  choice top-edge: slope, apex | Top edge by | Give the slope, or the height at the apex.
  when top-edge == slope
    input roof-slope: α_top = 3 deg | Roof slope | 1:10 step 0.25 | >= 0, <= 89 | The slope of the top edge.
  end
  when top-edge != slope
    input ridge-height: h_top = 1600 mm | Height at the apex | 800:3000 step 40 | > 0 | The beam's depth at midspan.
  end
  set length = {span} + 2 * c
  set slope = if(top-edge == slope, α_top, atan(2 * (h_top - {end-height}) / {length}))
settings:
  span: 20 m
  end-height: 880 mm
  width: 180 mm
  snow-zone: given
  self-weight: on
curves:
  x: end-height
optimise:
  vary: [end-height=400 mm:1400 mm:stock, width=100 mm:300 mm:stock, roof-slope=1 deg:10 deg:stock]
  minimise: [mass]
first: [span, spacing, roof-load, ground-snow, end-height, top-edge, roof-slope, ridge-height, width, grade]
sliders: [end-height, span, grade]
