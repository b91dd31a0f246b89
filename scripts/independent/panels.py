"""The purlin, the CLT floor and the steel plate. Each function's docstring holds its defaults."""
from itertools import product
from math import cos, log, pi, radians, sin, sqrt

from rules import Timber, largest, vibration, worst


def plate_joint(s):
    """grade=GL24h dowel-diameter=12 per-row=4 rows=3 force=120 angle=0 dowel-strength=360 height=240 width=160
    plate-thickness=8 fastener-spacing=100 row-spacing=60 end-distance=120"""
    t, d, n, m, h, steel = Timber(s), s.dowel_diameter, s.per_row, s.rows, s.height, s.plate_thickness
    a1, a2, a3, angle, force = s.fastener_spacing, s.row_spacing, s.end_distance, radians(s.angle), 1000 * s.force
    side, edge, along, across = (s.width - steel) / 2 - 1, h / 2 - (m - 1) * a2 / 2, force * cos(angle), force * sin(angle)
    my, f0 = 0.3 * s.dowel_strength * d**2.6, 0.082 * (1 - d / 100) * t.rho_k
    modes = lambda f: [f * side * d, f * side * d * (sqrt(2 + 4 * my / (f * d * side**2)) - 1), 2.3 * sqrt(my * f * d)]
    slanted = f0 / (1 + (t.pick(0.35, 0.35, 0.3) + 0.015 * d) * sin(angle) ** 2)
    row = 1 if n == 1 else min(n, n**0.9 * (a1 / 13 / d) ** 0.25)
    joint, member = t.kmod() / t.gamma_joint, t.kmod() / t.gamma
    count = m * (row * (1 - s.angle / 90) + n * s.angle / 90) / (2 if s.factors == "de" and m * n == 1 else 1)
    torn, sheared = (m - 1) * (a2 - d), 2 * (a3 + (n - 1) * a1 - (n - 0.5) * d)
    mode = modes(f0).index(min(modes(f0)))
    depth = [0, side * (sqrt(2 + 4 * my / (f0 * d * side**2)) - 1), 2 * sqrt(my / (f0 * d))][mode]
    block = 2 * max(1.5 * torn * side * t.ft0, 0.7 * t.fv * sheared * (side if mode == 0 else torn / 2 + depth))
    net, deep, hole = 2 * side * (h - m * d), (m - 1) * a2 + 4 * d, d + 1
    pitch = min(4 * d if n == 1 else a1, 4 * d if m == 1 else a2)
    bearing = max(0.1, min(2.5, 1.4 * pitch / hole - 1.7)) * min(2 * d, pitch - 0.75 * hole) / (3 * hole) * 288 * d * steel
    return {
        "spacing": max((n > 1) * (3 + 2 * cos(angle)) * d / a1, (m > 1) * 3 * d / a2, max(7 * d, 80) / a3, max(2 + 2 * sin(angle), 3) * d / edge),
        "joint": max(force / (count * min(modes(slanted))), along / (m * row * min(modes(f0)))) / (2 * joint),
        "net-section": 1.5 * along / (net * member * t.ft0),
        "shear": 1.5 * across / (net * t.kcr * member * t.fv),
        "block-shear": along / (joint * block),
        "splitting": across / (joint * 28 * side * sqrt((h - edge) * h / edge)),
        "plate": max(sqrt(along**2 + 3 * across**2) / (steel * min(235 * deep, 259.2 * (deep - m * hole))), force / (m * n * bearing)),
    }


def solved(rows):
    """Gauss's elimination, of rows that end in their right side."""
    for i, pivot in enumerate(rows):
        pivot[:] = [one / pivot[i] for one in pivot]
        for row in rows:
            if row is not pivot:
                row[:] = [one - row[i] * other for one, other in zip(row, pivot)]
    return [row[-1] for row in rows]


def continuous(n, l, bending, shear):
    """Under a unit load: moment, shear and deflection in span i at x, by the equation of three moments with shear."""
    own, beside = 2 * l / (3 * bending) + 2 / (l * shear), l / (6 * bending) - 1 / (l * shear)
    m = [0] + solved([[{0: own, 1: beside}.get(abs(i - j), 0) for j in range(n - 1)] + [-(l**3) / (12 * bending)] for i in range(n - 1)]) + [0]
    ends = lambda one, x: one * x * (l * l - x * x) / (6 * l)
    return (
        lambda i, x: x * (l - x) / 2 + m[i] + (m[i + 1] - m[i]) * x / l,
        lambda i, x: l / 2 - x + (m[i + 1] - m[i]) / l,
        lambda i, x: (x * (l**3 - 2 * l * x * x + x**3) / 24 + ends(m[i + 1], x) + ends(m[i], l - x)) / bending + x * (l - x) / (2 * shear),
    )


def purlin(s):
    """grade=GL24h height=320 span=6 width=120 spacing=1.8 slope=10 spans=2 bearing-length=80 roof-load=0.5 roof-height=8
    wind-speed=25 pressure-coefficient=0.3 suction-coefficient=1.2 deflection-limit=200 final-deflection-limit=150 fire-time=0"""
    t, b, h, l, n, slope, seat = Timber(s), s.width, s.height, 1000 * s.span, int(s.spans), radians(s.slope), s.bearing_length
    g = s.roof_load * s.spacing + 5e-6 * b * h
    snow = 0.8 * min(1, (60 - s.slope) / 30) * s.ground_snow * s.spacing * cos(slope)
    rough = log(max(5, s.roof_height) / 0.3)  # terrain III
    peak = (1 + 7 / rough) * 0.625e-3 * (0.19 * 6**0.07 * rough * s.wind_speed) ** 2 * s.spacing
    winds = s.pressure_coefficient * peak, -s.suction_coefficient * peak
    strong, weak = (continuous(n, l, t.E0mean * b * h * d * d / 12, t.Gmean * b * h / 1.2) for d in (h, b))
    most = lambda f: max(largest(lambda x: f(i, x), 0, l) for i in range(n))
    parts = lambda down, wind: (down * cos(slope) + wind, down * sin(slope))

    def bending(y, z, b, h, f, crit=1, weights=((1, 0.7), (0.7, 1))):
        stress = lambda i, x: (6 * abs(y * strong[0](i, x)) / (b * h * h * t.kh(h) * crit), 6 * abs(z * weak[0](i, x)) / (h * b * b * t.kh(b)))
        return most(lambda i, x: max(p * stress(i, x)[0] + q * stress(i, x)[1] for p, q in weights)) / f

    def strength(y, z, k):
        lift = lambda way, i: way[1](0, 0) if i == 0 else (way[1](1, 0) if n > 1 else 0) - way[1](0, l)
        reaction = lambda i: max(0, y * lift(strong, i) + z * lift(weak, i) * sin(slope) / cos(slope))
        return {
            "purlin.strength": bending(y, z, b, h, k * t.fm),
            "purlin.shear": 1.5 * most(lambda i, x: abs(complex(y * strong[1](i, x), z * weak[1](i, x)))) / (b * h * t.kcr * k * t.fv),
            "purlin.lateral-buckling": bending(y, z, b, h, k * t.fm, t.kcrit(b, h, l), [(1, 0.7)]),
            "bearing": max(t.bearing(reaction(0), b, h, seat, l, k), (n > 1) * t.bearing(reaction(1), b, h, 2 * seat, l, k, l)),
        }

    variable = [(0, 0), (1, 0), (0, 1), (1, 0.6), (0.5, 1)]
    checks = worst(
        strength(*parts(dead * g + 1.5 * c * snow, 1.5 * w * wind), t.kmod("short" if c + w else "permanent") / t.gamma)
        for dead, (c, w), wind in product((1, 1.35), variable, winds)
    )
    if s.fire_time:
        lost = t.pick(0.8, 0.7, 0.7) * s.fire_time + 7 * min(1, s.fire_time / 20)
        left, f = (b - 2 * lost, h - lost), t.pick(1.25, 1.15, 1.1) * t.fm
        checks["purlin.fire"] = max(bending(*parts(g, 0), *left, f), bending(*parts(g, 0), *left, f, t.kcrit(*left, l), [(1, 0.7)]))

    def sag(creep):
        loads = [parts((1 + creep) * g + c * snow, w * wind) for (c, w), wind in product(variable, winds)]
        return abs(complex(*(max(abs(load[axis]) for load in loads) * most(way[2]) for axis, way in enumerate((strong, weak))))) / l

    return checks | {"deflection": sag(0) * s.deflection_limit, "final-deflection": sag(t.kdef) * s.final_deflection_limit}


LAYUPS = {
    "L3-60": (20, 20), "L3-80": (30, 20), "L3-90": (30, 30), "L3-100": (40, 20), "L3-120": (40, 40),
    "L5-100": (20, 20, 20), "L5-120": (30, 20, 20), "L5-140": (40, 20, 20), "L5-160": (40, 20, 40),
    "L5-180": (40, 30, 40), "L5-200": (40, 40, 40), "L5-220": (60, 30, 40), "L5-240": (80, 20, 40),
}


def layered(plies, e, rolling, l):
    """A strip under a sine load, from its plies (centre, thickness) and the soft gaps between: I, W and the largest S."""
    soft = [pi**2 * e * (z2 - z1 - (t1 + t2) / 2) / (rolling * l * l) for (z1, t1), (z2, t2) in zip(plies, plies[1:])]
    rows = []  # the slip of each gap, for the flow that it carries at a unit curvature
    for i, gap in enumerate(soft):
        (z1, t1), (z2, t2) = plies[i : i + 2]
        rows.append([{0: gap + 1 / t1 + 1 / t2, -1: -1 / t1, 1: -1 / t2}.get(j - i, 0) for j in range(len(soft))] + [z2 - z1])
    flows = [0] + solved(rows) + [0]
    axial = [one - other for one, other in zip(flows, flows[1:])]
    inertia = sum(t**3 / 12 + n * z for (z, t), n in zip(plies, axial))
    return 1000 * inertia, 1000 * inertia / max(abs(n) / t + t / 2 for (z, t), n in zip(plies, axial)), 1000 * max(flows)


def clt_floor(s):
    """grade=C24 layup=L5-160 span=4.5 floor-dead-load=1.5 floor-live-load=2.5 rolling-modulus=50 rolling-strength=0.7
    creep-factor=1 final-deflection-limit=250 vibration=2004 fire-time=0 charring-rate=0.65 fall-off-factor=2 zero-strength-layer=7"""
    t, l, half = Timber(s), 1000 * s.span, LAYUPS[s.layup]
    layers = half + half[-2::-1]
    h = sum(layers)
    plies = lambda first, left: [
        (sum(layers[:i]) + depth / 2, depth) for i in range(first, len(layers), 2) if (depth := min(layers[i], left - sum(layers[:i]))) > 0
    ]
    inertia, modulus, first = layered(plies(0, h), t.E0mean, s.rolling_modulus, l)
    g, q = s.floor_dead_load + 5e-3 * h, s.floor_live_load
    checks = worst(
        {"bending": (a * g + c * q) * l * l / 8 / (modulus * k * t.fm), "rolling-shear": (a * g + c * q) * l / 2 * first / (1000 * inertia * k * s.rolling_strength)}
        for a, c, k in t.combinations()
    )
    t.kdef = s.creep_factor
    across = layered(plies(1, h), t.E0mean, s.rolling_modulus, 1000 * s.floor_width)[0] * t.E0mean / 1e6 + 1000 * s.deck_stiffness
    checks |= t.deflections(5 * l**4 / (384 * t.E0mean * inertia), g, q, l) | vibration(s, s.span, 1, g, q, t.E0mean * inertia, across, True)
    if s.fire_time:
        time, char = s.fire_time, 0
        for i, layer in enumerate(layers):
            quick = min(layer, 25) if i else 0
            for depth, rate in ((quick, s.fall_off_factor * s.charring_rate), (layer - quick, s.charring_rate)):
                char, time = char + min(depth, time * rate), max(0, time - depth / rate)
        left = plies(0, h - char - s.zero_strength_layer * min(1, s.fire_time / 20))
        best = max((layered(left[: i + 1], t.E0mean, s.rolling_modulus, l)[1] for i in range(len(left))), default=1e-9)
        checks["fire"] = min(10, (g + s.psi2 * q) * l * l / 8 / (best * 1.15 * t.fm))
    return checks
