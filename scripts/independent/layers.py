"""Simply supported beams of two layers that slip. Each function's docstring holds its defaults."""
from math import cosh, pi, sqrt

import numpy as np
from rules import Timber, single_shear, table, vibration, worst


class Section:
    """Annex B of EN 1995-1-1. A layer is (E, b, h), and the joint's stiffness is for each length."""

    def __init__(self, top, bottom, joint, span, gap=0):
        self.layers, self.joint, self.r = (top, bottom), joint, (top[2] + bottom[2]) / 2 + gap
        ea1, ea2 = (e * b * h for e, b, h in self.layers)
        acting = ea1 / (1 + pi**2 * ea1 / (joint * span**2))
        self.series = acting * ea2 / (acting + ea2)
        self.alone = sum(e * b * h**3 / 12 for e, b, h in self.layers)
        self.stiffness = self.alone + self.series * self.r**2
        self.flow = self.series * self.r / self.stiffness

    def stresses(self, moment, shrinkage=0):
        """The axial stress, tension positive, and the bending stress of the top layer; and those of the bottom one."""
        curling = self.flow * shrinkage
        force = moment * self.flow - self.series * (shrinkage - curling * self.r)
        curvature = moment / self.stiffness + curling
        return [(sign * force / (b * h), e * h / 2 * curvature) for sign, (e, b, h) in zip((-1, 1), self.layers)]

    def shear(self, layer, force):
        e, b, h = self.layers[layer]
        offset = self.series * self.r / (e * b * h)
        return force * e * ((h / 2 + offset) ** 2 / 2 if offset < h / 2 else h * offset) / self.stiffness


def layered_beam(s):
    """grade=C24 top-grade=C24 span=4 top-width=120 top-height=100 bottom-width=120 bottom-height=180 fastener-spacing=80 rows=2
    nail-diameter=6 nail-length=210 dead-load=2 live-load=1.5 vibration=off spacing=0.6 method=gamma"""
    t, up, l, d, apart = Timber(s), Timber(s, s.top_grade), 1000 * s.span, s.nail_diameter, s.fastener_spacing / s.rows
    top, bottom = (up.E0mean, s.top_width, s.top_height), (t.E0mean, s.bottom_width, s.bottom_height)
    g, q = s.dead_load + 5e-6 * (top[1] * top[2] + bottom[1] * bottom[2]) * (s.self_weight == "on"), s.live_load
    if s.method == "nonlinear":
        return limit_load(s, t, top, bottom, 2 / 3 * s.slip_modulus / apart, l, 1.35 * g + 1.5 * q)
    slip = (t.rho_mean * up.rho_mean) ** 0.75 * d**0.8 / 30 / apart
    reach = min(s.bottom_height, s.nail_length - s.top_height)
    rope = 20e-6 * t.rho_k**2 * d * reach * min(1, max(0, reach / 4 / d - 2)) / 4
    nail = single_shear(0.082 * up.rho_k * d**-0.3, 0.082 * t.rho_k * d**-0.3, s.top_height, reach, d, 600, rope)
    ultimate, first = Section(top, bottom, 2 / 3 * slip, l), Section(top, bottom, slip, l)
    crept = Section(*((e / (1 + t.kdef), b, h) for e, b, h in (top, bottom)), slip / (1 + 2 * t.kdef), l)

    def strength(p, k):
        (n1, m1), (n2, m2) = ultimate.stresses(p * l * l / 8)
        k1, fm = k * t.gamma / up.gamma, k * t.kh(bottom[2]) * t.fm
        return {
            "bending": max((m1 - n1) / (k1 * up.kh(top[2]) * up.fm), (m2 + n2) / fm),
            "tension-bending": n2 / (k * t.kh_tension(max(bottom[1:]), l) * t.ft0) + m2 / fm,
            "shear": ultimate.shear(1, p * l / 2) / (t.kcr * k * t.fv),
            "top-shear": ultimate.shear(0, p * l / 2) / (up.kcr * k1 * up.fv),
            "fastener": p * l / 2 * ultimate.flow * apart / (nail * k * t.gamma / t.gamma_joint),
        }

    sag = 5 * l**3 / 384
    return (
        worst(strength(a * g + c * q, k) for a, c, k in t.combinations())
        | {"deflection": sag * (g + q) / first.stiffness * s.deflection_limit}
        | {"final-deflection": sag * ((g + s.psi2 * q) / crept.stiffness + (1 - s.psi2) * q / first.stiffness) * s.final_deflection_limit}
        | vibration(s, s.span, s.spacing, g, q, first.stiffness, 1000 * s.deck_stiffness)
    )


def limit_load(s, t, top, bottom, joint, l, p):
    """By Newmark's solution, for a beam in which nothing yields before its bottom edge does."""
    rigid = Section(top, bottom, float("inf"), l)
    decay = sqrt(joint * rigid.stiffness / (rigid.series * rigid.alone))
    force = rigid.flow * p * (l * l / 8 - (1 - 1 / cosh(decay * l / 2)) / decay**2)
    stress = force / (bottom[1] * bottom[2]) + (p * l * l / 8 - force * rigid.r) / rigid.alone * bottom[0] * bottom[2] / 2
    return {"limit-load": stress / (t.kmod() * t.fm / t.gamma)}


def composite_beam(s):
    """grade=GL24h concrete=C30/37 span=6 slab-width=600 slab-height=70 web-width=160 web-height=320 interlayer=0
    fastener-spacing=500 spacing-ratio=1 dowel-diameter=16 dowel-in-timber=120 dowel-in-concrete=50 dowel-strength=500
    creep-coefficient=2.5 shrinkage=0.0004 dead-load=2 live-load=1.8 vibration=2004 damping=0.025"""
    t, concrete, l = Timber(s), table("concrete-en1992-2004")[s.concrete], 1000 * s.span
    weight = 25e-6 * s.slab_width * s.slab_height + 5e-6 * s.web_width * s.web_height
    g, q, d = s.dead_load + weight * (s.self_weight == "on"), s.live_load, s.dowel_diameter
    if s.connector == "dowel":
        service = 2 * t.rho_mean**1.5 * d / 23
        embedment = 0.082 * (1 - d / 100) * t.rho_k
        ultimate = 2 / 3 * service
        connector = single_shear(3 * concrete["fck"], embedment, s.dowel_in_concrete, s.dowel_in_timber, d, s.dowel_strength)
    elif s.connector == "notch":
        service = ultimate = s.web_width * (1000 if s.notch_depth <= 30 else 1500)
    else:
        service, ultimate, connector = s.slip_modulus, s.slip_modulus_uls, 1000 * s.connector_resistance

    def section(slip, aged):
        slab = (concrete["Ecm"] / (1 + aged * s.creep_coefficient), s.slab_width, s.slab_height)
        web = (t.E0mean / (1 + aged * t.kdef), s.web_width, s.web_height)
        apart = s.fastener_spacing * (0.75 + 0.25 * s.spacing_ratio)
        return Section(slab, web, slip / (1 + 2 * aged * t.kdef) / apart, l, s.interlayer)

    def notched(one, p, shrinkage, k, n2, m2):
        """Evenly spaced notches across the web. The forces on them make the complementary energy least."""
        b, h, cut, long, apart, fcd = s.web_width, s.web_height, s.notch_depth, s.notch_length, s.fastener_spacing, concrete["fck"] / 1.5
        places = np.arange(s.notch_end_length + long / 2, (l - apart) / 2 + 1e-6, apart)
        soft = sum(1 / (e * w * d) for e, w, d in one.layers) + one.r**2 / one.alone
        area = lambda x: p * x * x * (l / 4 - x / 6)
        springs = np.eye(len(places)) / (one.joint * apart) + soft * (l / 2 - np.maximum.outer(places, places))
        forces = np.linalg.solve(springs, one.r / one.alone * (area(l / 2) - area(places)) - shrinkage * (l / 2 - places))
        rise = max((s.slab_height + cut) / (2 * apart), cut / long)
        crushing = min(0.6 * (1 - concrete["fck"] / 250) * fcd * long / (rise + 1 / rise), min(fcd, k * t.fc0) * cut)
        resistance = b * min(crushing, t.kcr * k * t.fv * min(s.notch_end_length, apart - long, 8 * cut))
        force, left = n2 * b * h, h - cut
        axial = force / (b * left) / (k * t.kh_tension(max(b, h), l) * t.ft0) if force > 0 else (force / (b * left) / (k * t.fc0)) ** 2
        bending = abs(m2 * b * h * h / 6 - force * cut / 2) / (b * left * left / 6) / (k * t.kh(h) * t.fm)
        return {
            "fastener": max(p * l / 2 * one.flow * apart, *abs(forces)) / resistance,
            "net-section": max(axial + bending, one.shear(1, p * l / 2) * h / left / (t.kcr * k * t.fv)),
        }

    def strength(one, p, shrinkage, k):
        (n1, m1), (n2, m2) = one.stresses(p * l * l / 8, shrinkage)
        axial = n2 / (k * t.kh_tension(max(s.web_width, s.web_height), l) * t.ft0) if n2 > 0 else (n2 / (k * t.fc0)) ** 2
        joint = notched(one, p, shrinkage, k, n2, m2) if s.connector == "notch" else {
            "fastener": p * l / 2 * one.flow * s.fastener_spacing / (connector * k * t.gamma / t.gamma_joint)
        }
        return joint | {
            "tension-bending": axial + m2 / (k * t.kh(s.web_height) * t.fm),
            "shear": one.shear(1, p * l / 2) / (t.kcr * k * t.fv),
            "concrete-compression": max(0, m1 - n1) / (concrete["fck"] / 1.5),
            "concrete-tension": max(0, m1 + n1) / (concrete["fctk005"] / 1.5),
        }

    loads = [(a * g + c * q, k) for a, c, k in t.combinations()]
    checks = worst(strength(section(ultimate, 0), p, 0, k) for p, k in loads)
    later = [(p, shrinkage, k) for p, k in loads for shrinkage in (0, s.shrinkage)] + [(0, s.shrinkage, loads[1][1])]
    checks |= {"final-" + key: figure for key, figure in worst(strength(section(ultimate, 1), *case) for case in later).items()}
    first, crept, sag = section(service, 0), section(service, 1), 5 * l**3 / 384
    lasting = g + s.psi2 * q + pi**2 * crept.r * s.shrinkage * crept.series / l**2
    checks["deflection"] = sag * (g + q) / first.stiffness * s.deflection_limit
    checks["final-deflection"] = sag * (lasting / crept.stiffness + (1 - s.psi2) * q / first.stiffness) * s.final_deflection_limit
    return checks | vibration(s, s.span, s.slab_width / 1000, g, q, first.stiffness, concrete["Ecm"] * s.slab_height**3 / 12000, True)
