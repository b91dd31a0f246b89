package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.FireSection;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.ForceSource;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** Column and rafter on the sections that a fire leaves. The finger joints are not checked. */
final class InFire {
    /** One member's forces along it, and the mean compressions that give its buckling length. */
    private record Case(
            Member member, DoubleFunction<FireSection.Forces> forces, double columnMean, double rafterMean) {}

    private static final int STATIONS = 24;
    private static final int HALVINGS = 14;

    private static final Term PLACE =
            new Term("Most utilised section, from the hinge", "x", Unit.M, "Search along the member");
    private static final Term DEPTH = new Term("Depth there", "h_x", Unit.MM, "Geometry");
    private static final Term AXIAL = new Term("Compression in fire", "N_fi", Unit.KN, "Statics");
    private static final Term SAWN =
            new Term("Factor on the bending strength", "k_red", Unit.NONE, "EN 1995-1-1 (6.39), (6.40)");
    private static final Term IN_PLANE = new Term("Buckling length", "l_k", Unit.M, "Krištof (4.9) to (4.17)")
            .by("The length that gives this section the slenderness of the whole charred member.");
    private static final Term SIDEWAYS = new Term("Effective length", "l_ef", Unit.M, "EN 1995-1-1 6.3.3");

    private final Sheet sheet;
    private final Knee knee;
    private final StrengthClass timber;
    private final Fire.Sides sides;
    private final double lost;
    private final double restraints;

    InFire(Sheet sheet, Knee knee) {
        this.sheet = sheet;
        this.knee = knee;
        timber = knee.glulam().timber();
        sides = sheet.get(Fire.SIDES);
        restraints = ForceSource.isGiven(sheet) ? 0 : sheet.get(Inputs.RESTRAINTS);
        sheet.topic("Fire");
        lost = Fire.lostDepth(sheet, timber.family());
    }

    /** Under the dead load and ψ_2 of each case of snow. That of wind is 0. */
    void check(LoadCases cases) {
        Fire.noteLoad(sheet);
        double psi2 = sheet.get(Deflections.PSI2);
        List<Case> all = new ArrayList<>();
        for (int snow = LoadCases.FIRST_SNOW;
                snow < (psi2 == 0 ? LoadCases.FIRST_SNOW + 1 : LoadCases.FIRST_WIND);
                snow++) {
            LoadCombination by = new LoadCombination(new Combination("", 1, psi2, 1), snow, LoadCases.DEAD);
            for (MemberCases side : List.of(cases.column, cases.rafter)) {
                MemberForces forces = side.under(by);
                all.add(new Case(
                        side.member,
                        x -> new FireSection.Forces(forces.axial(x), forces.moment(x), 0),
                        cases.column.meanAxial(Recorder.NONE, by),
                        cases.rafter.meanAxial(Recorder.NONE, by)));
            }
        }
        enterWorst(all, this::peak);
    }

    /** At the knee, under a share of the design forces that are given there. */
    void checkGiven() {
        enterWorst(
                List.of(
                        given(knee.frame().column(), Inputs.COLUMN_AXIAL),
                        given(knee.frame().rafter(), Inputs.RAFTER_AXIAL)),
                one -> one.member.length());
    }

    private Case given(Member member, Quantity axial) {
        double share = sheet.get(Fire.SHARE);
        FireSection.Forces forces =
                new FireSection.Forces(share * sheet.get(axial), share * sheet.get(Inputs.MOMENT), 0);
        return new Case(member, x -> forces, sheet.get(Inputs.COLUMN_MEAN), sheet.get(Inputs.RAFTER_MEAN));
    }

    private void enterWorst(List<Case> all, ToDoubleFunction<Case> place) {
        Case worst = all.get(0);
        double where = 0;
        double most = -1;
        for (Case one : all) {
            double x = place.applyAsDouble(one);
            double found = utilisation(Recorder.NONE, one, x);
            if (found > most) {
                worst = one;
                where = x;
                most = found;
            }
        }
        sheet.topic(Fire.CHECK, worst.member.name());
        sheet.check(Fire.CHECK, utilisation(sheet, worst, PLACE.is(sheet, where)));
        double depth = worst.member.depthAt(where);
        FireDrawing.offer(sheet, sides, knee.frame().width(), depth, left(Recorder.NONE, depth));
    }

    /** The best of some stations, then of ever closer neighbours. */
    private double peak(Case one) {
        double best = 0;
        double most = -1;
        double step = 1.0 / STATIONS;
        for (int round = 0; round <= HALVINGS; round++, step /= 2) {
            double from = round == 0 ? 0 : best - step;
            for (int i = 0; i <= (round == 0 ? STATIONS : 2); i += round == 0 ? 1 : 2) {
                double xi = Math.max(0, Math.min(1, from + i * step));
                double found = utilisation(Recorder.NONE, one, one.member.position(xi));
                if (found > most) {
                    best = xi;
                    most = found;
                }
            }
        }
        return one.member.position(best);
    }

    private double utilisation(Recorder working, Case one, double x) {
        Member member = one.member;
        FireSection section = left(working.renaming("h", "h_x"), DEPTH.is(working, member.depthAt(x)));
        // Knee takes the slenderness at this depth.
        double typical = member.hingeDepth() + 0.65 * (member.jointDepth() - member.hingeDepth());
        FireSection charred = left(Recorder.NONE, typical);
        if (section.isBurnt() || charred.isBurnt()) {
            return FireSection.burnt(working);
        }
        double slenderness =
                knee.slenderness(Recorder.NONE, member, one.columnMean, one.rafterMean) * typical / charred.depth();
        FireSection.Forces forces = one.forces.apply(x);
        double axial = AXIAL.is(working, forces.axial());
        double moment = Fire.OFF_CENTRE.is(working, Fire.offCentre(sides, lost, forces.moment(), axial));
        double cut = Math.toDegrees(2 * Math.atan(member.taper()));
        return section.member(
                working,
                new FireSection.Forces(axial, moment, 0),
                SAWN.is(working, TaperedEdge.factor(Recorder.NONE, timber, 1, cut, forces.moment() < 0)),
                IN_PLANE.is(working, slenderness * section.depth() / Math.sqrt(12)),
                SIDEWAYS.is(working, Math.min(restraints, member.length())));
    }

    private FireSection left(Recorder working, double depth) {
        return FireSection.of(working, timber, sides, lost, knee.frame().width(), depth);
    }
}
