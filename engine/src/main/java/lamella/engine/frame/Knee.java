package lamella.engine.frame;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The check of the joint on either side of the knee, with the buckling lengths that it rests on. */
record Knee(Frame frame, JointedGlulam glulam, double angleFactor) {
    /** One member's design forces at E, with both members' mean axial forces. Closing and compression are positive. */
    record Forces(double moment, double axial, double shear, double columnMean, double rafterMean) {}

    private static final Section.Rule COLUMN_JOINT = Section.JOINTED.at("h_c");
    private static final Section.Rule RAFTER_JOINT = Section.JOINTED.at("h_r");
    private static final Formula AT_JOINT =
            Formula.define("Moment at the joint", "M = M_E - V * a / 2", Unit.KNM, "Krištof (4.1)");
    private static final Formula RATIO = Formula.define(
            "Ratio of stiffness and axial force", "ρ = I_r * N_m,c / (I_c * N_m,r)", Unit.NONE, "Krištof (4.17)");
    private static final Formula COLUMN_LENGTH = Formula.define(
            "Buckling length of the column",
            "l_c = L_c * sqrt(4 + π^2 * I_c * L_r / (3 * I_r * L_c) + (L_r / L_c)^2 / ρ)",
            Unit.M,
            "Krištof (4.13), (4.14)");
    private static final Formula DIN_COLUMN_LENGTH = Formula.define(
            "Buckling length of the column",
            "l_c = 2 * L_c * sqrt(1 + 0.8 * I_c * L_r / (I_r * L_c))",
            Unit.M,
            "Krištof (4.35), (4.36)");
    private static final Formula RAFTER_LENGTH =
            Formula.define("Buckling length of the rafter", "l_r = l_c * sqrt(ρ)", Unit.M, "Krištof (4.16), (4.17)");
    private static final Formula COLUMN_SLENDERNESS = Formula.define(
            "Slenderness of the column",
            "λ = l_c * sqrt(12) / (h_0 + 0.65 * (h_c - h_0))",
            Unit.NONE,
            "Krištof (4.9) to (4.12)");
    private static final Formula RAFTER_SLENDERNESS =
            COLUMN_SLENDERNESS.as("Slenderness of the rafter", "l_c", "l_r", "h_c", "h_r");
    private static final Remark OPENS = Remark.of(
            "A moment of {} opens the corner. The method holds for closing moments only: an opening one splits the wood across the grain.",
            Unit.KNM);

    static Knee of(Sheet sheet, Frame frame, JointedGlulam glulam) {
        double angleFactor =
                glulam.joint(Recorder.NONE, 1).angleFactor(sheet, frame.alpha(), sheet.get(FrameKeys.ANGLE_SHEAR));
        sheet.value(FrameKeys.ANGLE_FACTOR, angleFactor);
        return new Knee(frame, glulam, angleFactor);
    }
    /** Whether the least moment closes the corner; if not, the sheet is marked invalid. */
    boolean closes(Sheet sheet, double leastMoment) {
        if (leastMoment < 0) {
            sheet.invalid(OPENS, -leastMoment);
            return false;
        }
        return true;
    }

    double jointMoment(Recorder working, Forces forces) {
        return jointMoment(working, forces.moment, forces.shear);
    }

    double jointMoment(Recorder working, double moment, double shear) {
        return AT_JOINT.of(working, moment, shear, frame.insert());
    }

    Section section(Recorder working, Member member) {
        return (member.isColumn() ? COLUMN_JOINT : RAFTER_JOINT).of(working, frame.width(), member.jointDepth());
    }

    double utilisation(Recorder working, Member member, double kMod, Forces forces) {
        Section section = section(working, member);
        double compression = section.compression(working, forces.axial);
        double bending = section.bending(working, jointMoment(working, forces));
        Resistance joint = glulam.joint(working, kMod);
        double buckling = joint.buckling(working, slenderness(working, member, forces.columnMean, forces.rafterMean));
        return joint.inCorner(working, angleFactor, compression, buckling, bending);
    }
    /** In the frame's plane. The column's never rises with its share of the axial force, and the rafter's always does. */
    double slenderness(Recorder working, Member member, double columnMean, double rafterMean) {
        Member column = frame.column();
        Member rafter = frame.rafter();
        double ratio = RATIO.of(working, rafter.inertia(), columnMean, column.inertia(), rafterMean);
        double length = glulam.byDin()
                ? DIN_COLUMN_LENGTH.of(working, column.length(), column.inertia(), rafter.length(), rafter.inertia())
                : COLUMN_LENGTH.of(
                        working, column.length(), column.inertia(), rafter.length(), rafter.inertia(), ratio);
        return member.isColumn()
                ? COLUMN_SLENDERNESS.of(working, length, column.hingeDepth(), column.jointDepth())
                : RAFTER_SLENDERNESS.of(
                        working, RAFTER_LENGTH.of(working, length, ratio), rafter.hingeDepth(), rafter.jointDepth());
    }
}
