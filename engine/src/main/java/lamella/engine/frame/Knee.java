package lamella.engine.frame;

import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The checks of the joint on either side of the knee, with the buckling lengths that they rest on. */
record Knee(Frame frame, JointedGlulam glulam, double angleFactor, double openingShare) {
    /** One member's design forces at E. Closing and compression are positive. */
    record Forces(double moment, double axial, double shear) {}

    private static final String ELASTIC = "Beam theory";
    private static final Section.Rule JOINT = Section.JOINTED.at("h_i");
    private static final Formula AT_JOINT =
            rebuilt("Moment at the joint", "M_j = M_E - V_i * a / 2", Unit.KNM, "Krištof (4.1)");
    private static final Formula AT_SINGLE_JOINT =
            rebuilt("Moment at the joint", "M_j = M_E", Unit.KNM, "Krištof (4.1)");
    private static final Formula COMPRESSION =
            Formula.define("Compression stress", "σ_c = max(N_i, 0) / A_j", Unit.MPA, ELASTIC);
    private static final Formula TENSION =
            Formula.define("Tension stress", "σ_t = max(-N_i, 0) / A_j", Unit.MPA, ELASTIC);
    private static final Formula CLOSING =
            Formula.define("Bending stress, closing", "σ_m = max(M_j, 0) / W_j", Unit.MPA, ELASTIC);
    private static final Formula OPENING =
            Formula.define("Bending stress, opening", "σ_m = max(-M_j, 0) / W_j", Unit.MPA, ELASTIC);

    private static final String OF_COLUMN = "Buckling length of the column";
    private static final String OF_RAFTER = "Buckling length of the rafter";
    private static final Formula RATIO = rebuilt(
            "Ratio of stiffness and axial force", "ρ = I_r * N_m,c / (I_c * N_m,r)", Unit.NONE, "Krištof (4.17)");
    private static final Formula COLUMN_LENGTH = rebuilt(
            OF_COLUMN,
            "l_ef,c = L_c * sqrt(4 + π^2 * I_c * L_r / (3 * I_r * L_c) + (L_r / L_c)^2 / ρ)",
            Unit.M,
            "Krištof (4.13), (4.14)");
    private static final Formula COLUMN_ALONE = rebuilt(
            OF_COLUMN + ", with no compression in the rafter",
            "l_ef,c = L_c * sqrt(4 + π^2 * I_c * L_r / (3 * I_r * L_c))",
            Unit.M,
            "Krištof (4.13)");
    private static final Formula DIN_COLUMN_LENGTH = rebuilt(
            OF_COLUMN, "l_ef,c = 2 * L_c * sqrt(1 + 0.8 * I_c * L_r / (I_r * L_c))", Unit.M, "Krištof (4.35), (4.36)");
    private static final Formula RAFTER_LENGTH =
            rebuilt(OF_RAFTER, "l_ef,r = l_ef,c * sqrt(ρ)", Unit.M, "Krištof (4.16), (4.17)");
    private static final Formula RAFTER_ALONE =
            rebuilt(OF_RAFTER + ", with no compression in the column", "l_ef,r = L_r", Unit.M, "Krištof (4.16)");
    private static final Formula COLUMN_SLENDERNESS = rebuilt(
            "Slenderness of the column",
            "λ = l_ef,c * sqrt(12) / (h_f + 0.65 * (h_c - h_f))",
            Unit.NONE,
            "Krištof (4.9) to (4.12)");
    private static final Formula RAFTER_SLENDERNESS =
            COLUMN_SLENDERNESS.as("Slenderness of the rafter", "l_ef,c", "l_ef,r", "h_c", "h_r", "h_f", "h_0");
    private static final Term SLACK =
            new Term("Slenderness, of no account without compression", "λ", Unit.NONE, "Krištof 4.1.1");

    private static final Remark OPENS = Remark.of(
            "The corner opens, or is pulled apart, which stresses the wood across the grain. It is allowed {} of its closing resistance; that share is recalled from German practice.",
            Unit.PERCENT);

    static Knee of(Sheet sheet, Frame frame, JointedGlulam glulam) {
        double angleFactor =
                glulam.joint(Recorder.NONE, 1).angleFactor(sheet, frame.alpha(), sheet.get(Inputs.ANGLE_SHEAR));
        sheet.value(Outputs.ANGLE_FACTOR, angleFactor);
        return new Knee(frame, glulam, angleFactor, sheet.get(Inputs.OPENING_SHARE));
    }

    static double jointMoment(Recorder working, Frame frame, double moment, double shear) {
        return frame.insert() == 0
                ? AT_SINGLE_JOINT.of(working, moment)
                : AT_JOINT.of(working, moment, shear, frame.insert());
    }

    Section section(Recorder working, Member member) {
        return JOINT.of(member.named(working).renaming("A", "A_j", "W", "W_j"), frame.width(), member.jointDepth());
    }

    /** The utilisation in closing and compression. */
    double closing(Recorder working, Member member, double kMod, Forces forces, double slenderness) {
        Recorder named = member.named(working);
        Section section = section(working, member);
        double compression = COMPRESSION.of(named, forces.axial, section.area());
        double bending = CLOSING.of(named, jointMoment(named, frame, forces.moment, forces.shear), section.modulus());
        Resistance joint = glulam.joint(working, kMod);
        return joint.inCorner(working, angleFactor, compression, joint.buckling(working, slenderness), bending);
    }

    /** The most that a unit compression gives at k_mod = 1 and the {@link #evenSlenderness}, however long it lasts. */
    double perCompression(Member member) {
        Recorder quiet = Recorder.NONE;
        double buckling = glulam.joint(quiet, JointedGlulam.LASTING).buckling(quiet, evenSlenderness(member));
        return glulam.joint(quiet, 1)
                .inCorner(quiet, angleFactor, 1 / section(quiet, member).area(), buckling, 0);
    }

    /** The utilisation in opening and tension. */
    double opening(Recorder working, Member member, double kMod, Forces forces) {
        Recorder named = member.named(working);
        Section section = section(working, member);
        double tension = TENSION.of(named, forces.axial, section.area());
        double bending = OPENING.of(named, jointMoment(named, frame, forces.moment, forces.shear), section.modulus());
        return glulam.joint(working, kMod).opening(working, angleFactor, tension, bending, openingShare);
    }

    void noteOpening(Sheet sheet, double utilisation) {
        if (utilisation > 0) {
            sheet.note(OPENS, openingShare);
        }
    }

    /** In the frame's plane. Where one member has no compression, the other's buckling length is the formula's limit. */
    double slenderness(Recorder working, Member member, double columnMean, double rafterMean) {
        Member column = frame.column();
        Member rafter = frame.rafter();
        if ((member.isColumn() ? columnMean : rafterMean) == 0) {
            return SLACK.is(working, 0);
        } else if (member.isColumn()) {
            return COLUMN_SLENDERNESS.of(
                    working, columnLength(working, columnMean, rafterMean), column.hingeDepth(), column.jointDepth());
        }
        double length = columnMean == 0 && !glulam.byDin()
                ? RAFTER_ALONE.of(working, rafter.length())
                : RAFTER_LENGTH.of(
                        working, columnLength(working, columnMean, rafterMean), ratio(working, columnMean, rafterMean));
        return RAFTER_SLENDERNESS.of(working, length, rafter.hingeDepth(), rafter.jointDepth());
    }

    /** Under equal mean forces in the two members, which {@link AxialBounds} refers to. */
    double evenSlenderness(Member member) {
        return slenderness(Recorder.NONE, member, 1, 1);
    }

    private double columnLength(Recorder working, double columnMean, double rafterMean) {
        Member column = frame.column();
        Member rafter = frame.rafter();
        if (glulam.byDin()) {
            return DIN_COLUMN_LENGTH.of(working, column.length(), column.inertia(), rafter.length(), rafter.inertia());
        }
        return rafterMean == 0
                ? COLUMN_ALONE.of(working, column.length(), column.inertia(), rafter.length(), rafter.inertia())
                : COLUMN_LENGTH.of(
                        working,
                        column.length(),
                        column.inertia(),
                        rafter.length(),
                        rafter.inertia(),
                        ratio(working, columnMean, rafterMean));
    }

    private double ratio(Recorder working, double columnMean, double rafterMean) {
        return RATIO.of(
                working, frame.rafter().inertia(), columnMean, frame.column().inertia(), rafterMean);
    }

    /** The copy of the thesis at hand had lost its formulas, which are reconstructed from its text. */
    private static Formula rebuilt(String label, String equation, Unit unit, String clause) {
        return Formula.define(label, equation, unit, clause).marked(Basis.DERIVED);
    }
}
