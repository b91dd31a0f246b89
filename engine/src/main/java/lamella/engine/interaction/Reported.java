package lamella.engine.interaction;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.model.Check;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The outputs that both two-layer models have, and the steps that they share. */
public final class Reported {
    public static final Check TENSION_BENDING = Check.of("tension-bending", "Tension with bending");
    public static final Check SHEAR = Check.of("shear", "Shear");
    public static final Check FASTENER = Check.of("fastener", "Fastener");

    public static final Value GAMMA_ULS =
            Value.of("gamma-uls", "γ_u", "Bond factor for strength", Unit.NONE).measuring("Bond factor");
    public static final Value GAMMA_SLS =
            Value.of("gamma-sls", "γ_ser", "Bond factor at service", Unit.NONE).measuring("Bond factor");
    public static final Value STIFFNESS = Value.of("stiffness-sls", "EI_ef", "Bending stiffness at service", Unit.KNM2);
    public static final Value NO_BOND =
            Value.of("stiffness-no-bond", "EI_0", "Bending stiffness with no bond", Unit.KNM2);
    public static final Value FULL_BOND =
            Value.of("stiffness-full-bond", "EI_∞", "Bending stiffness with full bond", Unit.KNM2);
    public static final Value EFFICIENCY =
            Value.of("efficiency", "e", "Composite efficiency", Unit.NONE).measuring("Composite efficiency");
    public static final Value SLIP = Value.of("slip", "δ", "Slip at service load", Unit.MM);
    public static final Value SPAN_MOMENT = Value.of("span-moment", "M_d", "Design moment in the span", Unit.KNM);
    public static final Value DESIGN_SHEAR = Value.of("design-shear", "V_d", "Design shear force", Unit.KN);
    public static final Value SHEAR_STRESS = Value.of("shear-stress", "τ_d", "Shear stress", Unit.MPA);
    public static final Value FASTENER_FORCE = Value.of("fastener-force", "F_v,Ed", "Force on a fastener", Unit.KN);
    public static final Value FASTENER_RESISTANCE =
            Value.of("fastener-resistance", "F_v,Rd", "Resistance of a fastener", Unit.KN);
    public static final Value SLIP_MODULUS =
            Value.of("slip-modulus", "K_ser", "Slip modulus", Unit.N_PER_MM).measuring("Slip modulus");

    public static final Profile.Scale STRESS = new Profile.Scale("σ", "Stress", Unit.MPA);
    public static final Profile.Scale DEFLECTION = new Profile.Scale("w", "Deflection", Unit.MM);
    public static final Profile DEFLECTION_LINE =
            Profile.along("deflection", "Deflection at service load", DEFLECTION, Profile.Layout.DOWNWARD);
    public static final Profile FINAL_LINE = Profile.along(
            "final-deflection",
            "Deflection at service load, at first and after creep",
            DEFLECTION,
            Profile.Layout.DOWNWARD);
    public static final Profile SLIP_LINE = Profile.along(
            "slip", "Slip at service load", new Profile.Scale("δ", "Slip", Unit.MM), Profile.Layout.UPWARD);
    public static final Profile MOMENT_LINE = Profile.along(
            "moment",
            "Bending moment at design load",
            new Profile.Scale("M", "Bending moment", Unit.KNM),
            Profile.Layout.DOWNWARD);
    public static final Profile SHEAR_LINE = Profile.along(
            "shear",
            "Shear force at design load",
            new Profile.Scale("V", "Shear force", Unit.KN),
            Profile.Layout.UPWARD);
    public static final Profile AXIAL_LINE = Profile.along(
            "layer-force",
            "Axial force in the bottom layer at design load",
            new Profile.Scale("N", "Axial force", Unit.KN),
            Profile.Layout.UPWARD);
    public static final Profile FORCE_LINE = Profile.along(
            "fastener-force",
            "Force on a fastener at design load",
            new Profile.Scale("F_v", "Fastener force", Unit.KN),
            Profile.Layout.UPWARD);
    public static final Profile EDGE_LINE =
            Profile.along("edge-stress", "Edge stress at design load", STRESS, Profile.Layout.UPWARD);
    public static final Profile UTILISATION_LINE = Profile.along(
            "utilisation",
            "Utilisation under the worst design load",
            new Profile.Scale("η", "Utilisation", Unit.NONE),
            Profile.Layout.UTILISATION);
    public static final Profile SPAN_BLOCK = Profile.of(
            "span-stress",
            "Stress over the depth in the span at design load",
            Profile.BELOW_TOP,
            STRESS,
            Profile.Layout.OVER_DEPTH);

    private static final Formula EFFICIENCY_RULE = Formula.define(
            "Composite efficiency", "e_EI = (EI_ef - EI_0) / (EI_∞ - EI_0)", Unit.NONE, "Composites thesis (2)");
    private static final Formula SHEAR_RATIO = SectionChecks.SHEAR.as("Utilisation", "τ", "τ_d");
    private static final Formula FASTENER_RATIO =
            Formula.define("Utilisation", "η = F_v,Ed / F_v,Rd", Unit.NONE, "EN 1995-1-1 B.5");
    private static final Formula BOTTOM_TENSION =
            SectionChecks.WITH_TENSION.as("Utilisation, bottom layer", "σ_t", "σ_2", "σ_m", "σ_m,2");
    private static final Formula BOTTOM_BENDING = SectionChecks.BENDING.as("Utilisation, bottom layer", "σ_m", "σ_m,2");
    private static final Formula TOP_TENSION =
            BOTTOM_TENSION.as("Utilisation, top layer", "σ_2", "σ_1", "σ_m,2", "σ_m,1");

    private static final Term LARGEST_SLIP = new Term("Largest slip", "δ", Unit.MM, Response.CLAUSE).by(Method.IN_USE);
    private static final Term EQUIVALENT = new Term(
                    "Constant stiffness that gives the same deflection", "EI_ef", Unit.KNM2, Response.CLAUSE)
            .by(Method.IN_USE);

    private static final Term DEPTH = new Term("Depth of the layer", "h", Unit.MM, "Geometry");
    private static final Term LARGER_SIDE = DEPTH.named("Larger side of the layer", "h");
    private static final Term LENGTH = new Term("Length of the beam", "l_tot", Unit.M, "Geometry");

    private Reported() {}

    public static double largestSlip(Recorder working, List<Response> responses) {
        return LARGEST_SLIP.is(working, Response.largest(responses, cut -> Math.abs(cut.slip())));
    }

    /** From a deflection and that of a beam of unit stiffness under the same load. */
    public static double equivalentStiffness(Recorder working, double ofUnitStiffness, double deflection) {
        return EQUIVALENT.is(working, ofUnitStiffness / deflection);
    }

    /** Reports the stiffness at service between its two bounds. */
    public static void stiffness(Sheet sheet, Layers layers, double effective) {
        double none = layers.noBond(Recorder.NONE);
        double full = layers.fullBond(sheet);
        sheet.value(STIFFNESS, effective);
        sheet.value(NO_BOND, none);
        sheet.value(FULL_BOND, full);
        if (full > none) {
            sheet.value(EFFICIENCY, EFFICIENCY_RULE.of(sheet, effective, none, full));
        }
    }

    /** With the layer's own size factor. */
    public static double bendingStrength(Sheet sheet, Strengths strengths, Layer layer) {
        Family family = strengths.timber().family();
        Recorder working = SizeFactor.appliesInBending(sheet, family, layer.height()) ? sheet : Recorder.NONE;
        return strengths.bending(sheet, SizeFactor.bending(sheet, sheet, family, DEPTH.is(working, layer.height())));
    }

    /** With the layer's own size factor. */
    public static double tensionStrength(Sheet sheet, Strengths strengths, Layer layer, double length) {
        Family family = strengths.timber().family();
        Recorder working = SizeFactor.appliesInTension(sheet, family, length) ? sheet : Recorder.NONE;
        return strengths.tension(
                sheet,
                SizeFactor.tension(
                        sheet,
                        sheet.renaming("l", "l_tot"),
                        family,
                        family == Family.LVL ? 0 : LARGER_SIDE.is(working, Math.max(layer.width(), layer.height())),
                        family == Family.LVL ? LENGTH.is(working, length) : 0));
    }

    public static double shearRatio(Recorder working, double stress, double crackFactor, double strength) {
        return SHEAR_RATIO.of(working, stress, crackFactor, strength);
    }

    public static double fastenerRatio(Recorder working, double force, double resistance) {
        return FASTENER_RATIO.of(working, force, resistance);
    }

    public static double topTensionRatio(Recorder working, Stresses stresses, double tension, double bending) {
        return TOP_TENSION.of(working, stresses.topAxial(), tension, Math.abs(stresses.topBending()), bending);
    }

    public static double bottomTensionRatio(Recorder working, Stresses stresses, double tension, double bending) {
        double bent = Math.abs(stresses.bottomBending());
        return stresses.bottomAxial() <= 0
                ? BOTTOM_BENDING.of(working, bent, bending)
                : BOTTOM_TENSION.of(working, stresses.bottomAxial(), tension, bent, bending);
    }

    /** The largest of several traces over the same positions. */
    public static Trace envelope(String name, List<Trace> traces) {
        List<Trace.Sample> samples = new ArrayList<>(traces.get(0).samples());
        for (Trace trace : traces) {
            for (int i = 0; i < samples.size(); i++) {
                if (trace.samples().get(i).value() > samples.get(i).value()) {
                    samples.set(i, trace.samples().get(i));
                }
            }
        }
        return new Trace(name, samples);
    }
}
