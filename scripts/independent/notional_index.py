"""The notional index of glulam beams that just pass, by OpenTURNS's FORM, for NotionalIndexTest and docs/validation.md.

The variable load is a share of 0.2 to 0.8 of the characteristic load, and one k_mod applies to all of it.
"""
import openturns as ot


def lognormal(mean, spread):
    return ot.LogNormalMuSigma(mean, mean * spread).getDistribution()


def gumbel(mean, spread):
    return ot.GumbelMuSigma(mean, mean * spread).getDistribution()


STRENGTH = lognormal(1 / lognormal(1, 0.15).computeQuantile(0.05)[0], 0.15)
LOADS = {"imposed": (gumbel(1 / 1.35, 0.26), lognormal(1, 0.10)),
         "wind": (gumbel(1 / 1.084, 0.14), lognormal(0.97, 0.26)),
         "snow": (gumbel(1 / 0.822, 0.20), lognormal(0.81, 0.26))}


def index(load, share):
    laws = ot.JointDistribution([STRENGTH, lognormal(1, 0.1), lognormal(1, 0.1), ot.Normal(1, 0.1), *load])
    resistance = 1.25 * (1.35 * (1 - share) + 1.5 * share)
    margin = ot.SymbolicFunction(list("frEgqm"), [f"{resistance} * f * r - E * ({1 - share} * g + {share} * q * m)"])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(margin, ot.RandomVector(laws)), ot.Less(), 0)
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(laws.getMean())
    search = ot.FORM(solver, event)
    search.run()
    return search.getResult().getHasoferReliabilityIndex()


for name, load in LOADS.items():
    indices = [index(load, tenths / 10) for tenths in range(2, 9)]
    print(name, *(f"{one:.3f}" for one in indices), f"mean {sum(indices) / len(indices):.3f}")
