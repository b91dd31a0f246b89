format: 1
title: "Krištof, figure 64: single joint against height"
model: frame-joint
lengths: cm
settings: {joint: single, tables: legacy, grade: GL36h, width: 280, height: 1450, column-offset: 0.325, load-duration: short, forces: given}
notes: Temporary.
curves: {x: "height=1000:2000", family: "grade=GL28h,GL32h,GL36h", y: rafter}
