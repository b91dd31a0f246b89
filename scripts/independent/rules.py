"""Eurocode 5's rules, written again and sharing no code with the engine. N and mm."""
import csv
from math import ceil, pi, sqrt, tan
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TABLES = {
    "current": {"glulam": "glulam-en14080-2013", "solid": "softwood-en338-2016", "lvl": "lvl"},
    "legacy": {"glulam": "glulam-en1194-1999", "solid": "softwood-en338-2003"},
}
DURATIONS = ["permanent", "long", "medium", "short", "instantaneous"]
COMMON = """tables=current service-class=2 load-duration=medium factors=code crack-factor=0.67 size-factor=off
    material-factor=1.3 connection-factor=1.3 dead-load-factor=1.35 live-load-factor=1.5 second-dead-load-factor=0 psi0=0.7
    self-weight=off psi2=0.3 deflection-limit=300 final-deflection-limit=200 deck-stiffness=2.4 damping=0.01 floor-width=4
    unit-deflection-limit=1.5 velocity-base=100 performance-level=IV walking-frequency=2 fire-time=0 fire-sides=3 fire-share=0.6
    screw-diameter=8 screw-strength=900 bearing-screws=0 bearing-screw-length=200 apex-screws=0 apex-screw-spacing=400
    notch-depth=0 notch-distance=100 notch-screws=0 hole-height=0 hole-length=0 hole-position=1 hole-screws=0 precamber=0
    total-deflection-limit=150"""


class Settings:
    """Words such as "span=4", read as s.span. Later ones stand, and numbers are in the parameter's own unit."""

    def __init__(self, words):
        for word in words.split():
            key, text = word.split("=")
            try:
                setattr(self, key.replace("-", "_"), float(text))
            except ValueError:
                setattr(self, key.replace("-", "_"), text)


def table(name):
    with open(ROOT / f"engine/src/main/resources/lamella/engine/material/{name}.csv", encoding="utf-8") as file:
        return {row.pop("class"): {key: float(cell) for key, cell in row.items() if cell} for row in csv.DictReader(file)}


def integral(f, a, b, panels=2000):
    step = (b - a) / panels
    return step / 6 * sum(f(a + i * step) + 4 * f(a + (i + 0.5) * step) + f(a + (i + 1) * step) for i in range(panels))


def largest(f, a, b):
    for _ in range(4):
        step = (b - a) / 200
        best = max((a + i * step for i in range(201)), key=f)
        a, b = max(a, best - step), min(b, best + step)
    return f(best)


def worst(cases):
    """The largest of each check over some load combinations."""
    cases = list(cases)
    return {key: max(case.get(key, 0) for case in cases) for case in cases for key in case}


class Timber:
    def __init__(self, s, grade=None):
        self.s = s
        for family, name in TABLES[s.tables].items():
            if (grade or s.grade) in table(name):
                self.family = family
                self.__dict__.update(table(name)[grade or s.grade])
        pick = lambda *three: three[["solid", "glulam", "lvl"].index(self.family)]
        self.pick, self.up, self.scales = pick, 1, True
        self.gamma = {"code": pick(1.3, 1.25, 1.2), "de": 1.3, "no": pick(1.25, 1.15, 1.15), "given": s.material_factor}[s.factors]
        self.gamma_joint = s.connection_factor if s.factors == "given" else 1.3
        self.kcr = {
            "code": pick(s.crack_factor, s.crack_factor, 1),
            "given": s.crack_factor,
            "de": min(1, pick(2 / self.fv, 2.5 / self.fv, 1)),
            "no": pick(0.67, 0.8, 1),
        }[s.factors]
        self.kdef = [0.6, 0.8, 2][int(s.service_class) - 1]

    def kmod(self, duration=None):
        row = [0.5, 0.55, 0.65, 0.7, 0.9] if self.s.service_class == 3 else [0.6, 0.7, 0.8, 0.9, 1.1]
        return row[DURATIONS.index(duration or self.s.load_duration)]

    def combinations(self):
        """γ_G, γ_Q, and k_mod over γ_M."""
        s = self.s
        g, q, second, psi0 = {
            "given": (s.dead_load_factor, s.live_load_factor, s.second_dead_load_factor, s.psi0),
            "no": (1.2, 1.5, 1.35, 0.7),
        }.get(s.factors, (1.35, 1.5, 0, 0))
        both = [(g, q, self.kmod()), (max(g, second), 0, self.kmod("permanent"))]
        return [(g, q, k / self.gamma) for g, q, k in both + ([(second, q * psi0, self.kmod())] if second else [])]

    def allowed(self, factor):
        return factor if self.s.size_factor == "on" else min(1, factor)

    def kh(self, h):
        return self.allowed(self.pick(max(1, min((150 / h) ** 0.2, 1.3)), max(1, min((600 / h) ** 0.1, 1.1)), min((300 / h) ** 0.12, 1.2)))

    def kh_tension(self, side, length):
        return self.allowed(min((3000 / length) ** 0.06, 1.1)) if self.family == "lvl" else self.kh(side)

    def relative(self, slenderness, lasting=False, creep=True):
        s = self.s
        creeps = creep and s.factors == "de" and s.service_class > 1 and (lasting or s.load_duration in DURATIONS[:2])
        return slenderness / pi * sqrt(self.fc0 / self.E005 * (1 + self.kdef * creeps))

    def kc(self, slenderness, lasting=False, creep=True):
        rel = self.relative(slenderness, lasting, creep)
        k = (1 + self.pick(0.2, 0.1, 0.1) * (rel - 0.3) + rel**2) / 2
        return 1 if rel <= 0.3 else 1 / (k + sqrt(k * k - rel * rel))

    def kcrit(self, b, h, length):
        rel = sqrt(self.fm * h * length / (0.78 * b * b * self.E005))
        return 1 if rel <= 0.75 else 1.56 - 0.75 * rel if rel <= 1.4 else rel**-2

    def kmalpha(self, angle, kh=1, tension=False):
        fv, across = (0.75 * self.fv, self.ft90) if tension else (1.5 * self.fv, self.fc90)
        return (1 + (kh * self.fm * tan(angle) / fv) ** 2 + (kh * self.fm * tan(angle) ** 2 / across) ** 2) ** -0.5

    def bearing(self, force, b, h, seat, span, k, overhang=0, room=None, as_an_end=False):
        spread = min(30, seat, (span - seat) / 2) + min(30, seat, max(0, overhang - seat / 2))
        kc90 = self.pick(1.5, 1.75 if seat <= 400 else 1, 1) if span - seat >= 2 * h else 1
        s, alone = self.s, b * (seat + spread) * kc90 * k * self.fc90
        if not s.bearing_screws:
            return force / alone
        d, length = s.screw_diameter, min(s.bearing_screw_length, room or h)
        rel = sqrt(self.core() / sqrt((0.19 + 0.012 * d) * self.rho_k * 210000 * pi * (0.6 * d) ** 4 / 64))
        phi = (1 + 0.49 * (rel - 0.2) + rel**2) / 2
        one = min(self.withdrawal(length, k), min(1, 1 / (phi + sqrt(phi**2 - rel**2))) * self.core() * self.steel(k) / 1.1)
        rows = ceil(s.bearing_screws / max(1, 1 + (b - 8 * d) // (5 * d)))
        tips = length + (rows - 1) * seat / rows + min(length, seat / rows / 2)
        timber = alone * (seat + min(30, seat, (span - seat) / 2)) / (seat + spread) if as_an_end else alone
        return force / max(alone, min(timber + s.bearing_screws * one, b * tips * k * self.fc90) / self.up)

    def core(self):
        return self.s.screw_strength * pi * (0.3 * self.s.screw_diameter) ** 2

    def steel(self, k):
        """A sheet scales a longer load up to its own k_mod, and holds the steel against that."""
        return min(1, k * self.gamma / self.kmod()) if self.scales else 1

    def withdrawal(self, length, k):
        d = self.s.screw_diameter
        return 0.52 * sqrt(d) * length**0.9 * self.rho_k**0.8 * min(1, d / 8) * k * self.gamma / self.gamma_joint

    def screwed(self, force, count, length, k):
        return self.up * force / count**0.9 / min(self.withdrawal(length, k), self.core() * self.steel(k) / 1.25)

    def in_apex(self, alone, stress, b, h, k):
        s = self.s
        return min(alone, self.screwed(stress * b * s.apex_screw_spacing, s.apex_screws, h / 2, k)) if s.apex_screws else alone

    def notch(self, shear, moment, b, h, k):
        s = self.s
        a, x = 1 - s.notch_depth / h, s.notch_distance
        kv = min(1, self.pick(5, 6.5, 4.5) / sqrt(h) / (sqrt(a - a * a) + 0.8 * x / h * sqrt(1 / a - a * a)))
        sheared = 1.5 * shear / (b * a * h) / (self.kcr * k * self.fv)
        used = sheared / kv
        if s.notch_screws and 3 * x <= a * h:
            pull = 1.3 * shear * (1 - a) ** 2 * (1 + 2 * a)
            used = min(used, max(sheared, self.screwed(pull, s.notch_screws, min(a, 1 - a) * h, k)))
        return {"notch": used, "notch-bending": moment / (b * (a * h) ** 2 / 6) / (k * self.kh(a * h) * self.fm)}

    def hole(self, shear, moment, b, h, k):
        s = self.s
        high, long, chord = s.hole_height, s.hole_length or s.hole_height, (h - s.hole_height) / 2
        cracked = high if s.hole_length else 0.7 * high
        beside = (h - cracked) / 2
        pull = shear * cracked * (3 * h * h - cracked**2) / (4 * h**3) + 0.008 * moment / beside
        used = max(pull / (b * (cracked + h) / 4) / (min(1, sqrt(450 / h)) * k * self.ft90), high / h / 0.15, long / h / 0.4)
        if s.hole_screws:
            screwed = max(self.screwed(pull, s.hole_screws, beside, k), high / h / 0.3, long / h)
            used = screwed if s.service_class == 3 else min(used, screwed)
        inertia = 2 * (b * chord**3 / 12 + b * chord * ((high + chord) / 2) ** 2)
        stress = moment * h / 2 / inertia + shear / 2 * s.hole_length / 2 / (b * chord**2 / 6)
        return {
            "hole": used,
            "hole-bending": stress / (k * self.kh(h) * self.fm),
            "hole-shear": 0.75 * shear / (b * chord) / (self.kcr * k * self.fv),
        }

    def charred(self, b, h):
        s = self.s
        lost = self.pick(0.8, 0.7, 0.7) * s.fire_time + 7 * min(1, s.fire_time / 20)
        return b - 2 * lost, h - (s.fire_sides - 2) * lost

    def kfi(self):
        return self.pick(1.25, 1.15, 1.1)

    def in_fire(self, n, my, mz, b, h, factor, slenderness, free):
        """On the charred b and h. Compression is positive."""
        my, mz = (6 * abs(m) / (b * h * side) / (factor * self.kfi() * self.fm) for m, side in ((my, h), (mz, b)))
        n /= b * h * self.kfi()
        if n <= 0 and not mz:
            return min(10, max(my - n / self.ft0, my / self.kcrit(b, h, free)))
        ny, nz = (n / self.fc0 / self.kc(one, creep=False) for one in (slenderness, free * sqrt(12) / b))
        return min(10, max(ny + my + 0.7 * mz, nz + 0.7 * my + mz, sideways(my / self.kcrit(b, h, free), nz) if free else 0))

    def deflections(self, unit, g, q, span):
        s = self.s
        final = unit * (g + q + self.kdef * (g + s.psi2 * q))
        return {
            "deflection": unit * (g + q) * s.deflection_limit / span,
            "final-deflection": max(0, final - s.precamber) * s.final_deflection_limit / span,
        } | ({"total-deflection": final * s.total_deflection_limit / span} if s.precamber else {})


def sideways(bending, compression):
    """(6.33) and (6.35), from the two shares."""
    return max(bending, bending**2 + compression) if compression > 0 else bending


def single_shear(fh1, fh2, t1, t2, d, fu, rope=0):
    """The least of the six modes of (8.6), the last four with up to 15 % of rope effect."""
    my, b, r = 0.3 * fu * d**2.6, fh2 / fh1, t2 / t1
    bent = [
        fh1 * t1 * d / (1 + b) * (sqrt(b + 2 * b * b * (1 + r + r * r) + b**3 * r * r) - b * (1 + r)),
        1.05 * fh1 * t1 * d / (2 + b) * (sqrt(2 * b * (1 + b) + 4 * b * (2 + b) * my / (fh1 * d * t1**2)) - b),
        1.05 * fh1 * t2 * d / (1 + 2 * b) * (sqrt(2 * b * b * (1 + b) + 4 * b * (1 + 2 * b) * my / (fh1 * d * t2**2)) - b),
        1.15 * sqrt(2 * b / (1 + b)) * sqrt(2 * my * fh1 * d),
    ]
    return min([fh1 * t1 * d, fh2 * t2 * d] + [mode + min(rope, 0.15 * mode) for mode in bent])


def vibration(s, span, spacing, g, q, stiffness, deck, slab=False):
    """In m, but for the line loads in kN/m and the beam's stiffness in Nmm². The deck's is in Nm² for a metre."""
    if s.vibration == "off":
        return {}
    m = (g + (0.1 * q if s.vibration == 2025 else 0)) * 1000 / spacing / 9.81
    along, width = stiffness / 1e6 / spacing, s.floor_width
    r = (along / min(deck, along)) ** 0.25
    f = pi / (2 * span**2) * sqrt(along / m)
    w = 1e6 * span**3 / (48 * along * max(spacing, min(0.95 * span / r, width)))
    if s.vibration == 2004:
        v = 4 * (0.4 + 0.6 * max(0, (40 / f) ** 2 - 1) ** 0.25 * r * width / span) / (m * width * span + 200)
        return {
            "vibration-frequency": 8 / f,
            "vibration-stiffness": w / s.unit_deflection_limit,
            "vibration-velocity": v / s.velocity_base ** (f * s.damping - 1),
        }
    level = "I II III IV V VI VII VIII".split().index(s.performance_level)
    limit = max(4 * s.walking_frequency, 8 if level < 2 else 0)
    most = [0.25, 0.25, 0.5, 1, 1.25, 1.5, 1.75, 2][level]
    mass, k = m * span * width / 4, max(0.48 * r * width / span, 1)
    v = k * 0.7 * 42 * s.walking_frequency**1.43 / (f**1.3 * (mass + 70)) * max(0, 0.65 - 0.01 * f)
    v *= (1.22 - 11 * s.damping) * (1.35 - 0.4 * min(k, 1.7 if slab else 1.9))
    checks = {
        "vibration-frequency": (4.5 if level < 4 else limit) / f,
        "vibration-stiffness": w / (most if level < 3 else min(most, max(0.5, 3.6 * most / span))),
        "vibration-velocity": 1000 * v / [0.4, 0.8, 1.2, 1.6, 2.4, 3.6, 4.2, 4.8][level],
    }
    if f < limit and level < 4:
        checks["vibration-acceleration"] = max(0.19 * r * width / span, 1) * 20 / (2 * sqrt(2) * s.damping * mass) / (0.02 * (level + 1))
    return checks
