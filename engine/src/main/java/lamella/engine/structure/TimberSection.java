package lamella.engine.structure;

import lamella.engine.eurocode.Apex;
import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** A section of a rectangle, and its utilisations under forces that belong together. What only its shape decides is kept. */
final class TimberSection {
    /** The forces at a section, with those about its weak axis. */
    record Forces(double axial, double shear, double moment, double weakShear, double weakMoment) {
        /** Whether the moment is more than the rounding noise at a hinge. */
        boolean bends() {
            return Math.abs(moment) >= 1e-10 * (Math.abs(axial) + Math.abs(shear) + Math.abs(moment) / 1000);
        }
    }

    /**
     * What all sections of one member have in common.
     *
     * @param sideways l_ef
     * @param inPlane its buckling length; NaN where the structure's critical factor gives the slenderness
     * @param lost the depth that each face has lost in a fire; 0 if there is none
     * @param stressed the volume that a bow stresses across the grain
     */
    record Setting(
            Sheet sheet,
            Axis axis,
            Structure.Rectangle shape,
            double gammaM,
            double creep,
            double sideways,
            double inPlane,
            double lost,
            int sides,
            double lamella,
            double stressed) {}

    /** The utilisation of a check that does not arise. */
    static final double NONE = -1;

    private static final String CODE = "EN 1995-1-1 ";
    private static final Term WIDTH = new Term("Width", "b", Unit.MM, "Geometry");
    private static final Term DEPTH = new Term("Depth of the section", "h", Unit.MM, "Geometry");
    private static final Term COLD_WIDTH = WIDTH.named("Width before the fire", "b_0");
    private static final Term COLD_DEPTH = WIDTH.named("Depth before the fire", "h_0");
    private static final Formula WIDTH_LEFT =
            Formula.define("Width that is left", "b = b_0 - 2 * d_ef", Unit.MM, "EN 1995-1-2 4.2.2");
    private static final Formula DEPTH_LEFT =
            Formula.define("Height that is left", "h = h_0 - d_ef", Unit.MM, "EN 1995-1-2 4.2.2");
    private static final Formula DEPTH_LEFT_ALL_ROUND = WIDTH_LEFT.as("Height that is left", "b", "h", "b_0", "h_0");
    private static final Term TAPER = new Term("Angle of the cut", "α", Unit.DEGREE, "Geometry");
    private static final Term RADIUS = new Term("Inner radius", "r_in", Unit.M, "Geometry");
    private static final Term LAMELLA = new Term("Lamella thickness", "t", Unit.MM, "Geometry");
    private static final Term VOLUME = new Term("Stressed volume", "V_ap", Unit.M3, CODE + "6.4.3(6)");
    private static final Term LENGTH = new Term("Length of the member", "l", Unit.M, "Geometry");
    private static final Term SIDEWAYS = new Term("Length between the restraints", "l_ef", Unit.M, CODE + "6.3.3");
    private static final Term IN_PLANE = new Term("Buckling length", "l_k", Unit.M, CODE + "6.3.2");
    private static final Term CREEP = new Term("Creep factor", "k_def", Unit.NONE, CODE + "table 3.2");
    private static final Term FIRE_FACTOR = new Term("Material factor in fire", "γ_M,fi", Unit.NONE, "EN 1995-1-2 2.3");
    private static final Formula FIFTH = Formula.define(
            "Critical factor with the fifth-percentile modulus",
            "α_05 = α_cr * E_0.05 / E_0,mean",
            Unit.NONE,
            CODE + "6.3.2");
    private static final Formula CREPT_FIFTH = Formula.define(
                    "Critical factor under a lasting load",
                    "α_05 = α_cr * E_0.05 / (E_0,mean * (1 + k_def))",
                    Unit.NONE,
                    "German annex")
            .marked(Basis.RECALLED);
    private static final Formula RELATIVE = Formula.define(
                    "Relative slenderness", "λ_rel = sqrt(f_c,0,k / (α_05 * σ_c))", Unit.NONE, CODE + "(6.21)")
            .marked(Basis.DERIVED);
    private static final Formula WEAK_STRESS = Formula.define(
            "Bending stress about the weak axis", "σ_m,z = 6 * M_z / (h * b^2)", Unit.MPA, "Beam theory");
    private static final Formula BOTH_SHEARS =
            Formula.define("Shear stress", "τ = 1.5 * sqrt(V^2 + V_z^2) / (b * h)", Unit.MPA, "Beam theory");
    private static final Formula SPLITTING =
            Formula.define("Tension across the grain", "σ_t,90 = k_p * σ_m", Unit.MPA, CODE + "(6.54)");
    private static final String SHARE = "Share of the bending strength";
    private static final Formula PLAIN = Formula.define(SHARE, "η_y = σ_m / f_m,d", Unit.NONE, CODE + "6.1.6");
    private static final Formula TAPERED =
            Formula.define(SHARE, "η_y = σ_m / (k_m,α * f_m,d)", Unit.NONE, CODE + "(6.38)");
    private static final Formula CURVED =
            Formula.define(SHARE, "η_y = k_l * σ_m / (k_r * f_m,d)", Unit.NONE, CODE + "(6.41), (6.42)");
    private static final Formula CURVED_TAPER =
            Formula.define(SHARE, "η_y = k_l * σ_m / (k_r * k_m,α * f_m,d)", Unit.NONE, CODE + "(6.38), (6.41)");
    private static final Formula WEAK =
            PLAIN.as("The same about the weak axis", "η_y", "η_z", "σ_m", "σ_m,z", "f_m,d", "f_m,z,d");
    private static final Formula BIAXIAL = Formula.define(
            "Bending about both axes",
            "η_m = max(η_y + 0.7 * η_z, 0.7 * η_y + η_z)",
            Unit.NONE,
            CODE + "(6.11), (6.12)");
    private static final Formula BENT = ratio("η_m", "(6.11)");
    private static final Formula STRETCHED = ratio("σ_t / f_t,0,d + η_m", "(6.17)");
    private static final Formula COMPRESSED = ratio("(σ_c / f_c,0,d)^2 + η_m", "(6.19)");
    private static final Formula BUCKLED =
            ratio("max(σ_c / (k_c,y * f_c,0,d) + η_y, σ_c / (k_c,z * f_c,0,d) + 0.7 * η_y)", "(6.23), (6.24)");
    private static final Formula BUCKLED_BIAXIALLY = ratio(
            "max(σ_c / (k_c,y * f_c,0,d) + η_y + 0.7 * η_z, σ_c / (k_c,z * f_c,0,d) + 0.7 * η_y + η_z)",
            "(6.23), (6.24)");
    private static final Formula BUCKLED_SIDEWAYS = ratio("σ_c / (k_c,z * f_c,0,d) + 0.7 * η_y + η_z", "(6.24)");
    private static final Formula TWISTED_BIAXIALLY =
            ratio("η_l + 0.7 * η_z", "(6.11), (6.33)").marked(Basis.DERIVED);
    private static final Formula SPLIT =
            ratio("τ / (k_cr * f_v,d) + σ_t,90 / (1.4 * k_vol * f_t,90,d)", "(6.50), (6.53)");

    private final Setting member;
    private final StrengthClass timber;
    private final double position;
    private final double curvature;
    private final Recorder working;
    private final double width;
    private final double depth;
    private final double kH;
    private final double kMod;

    // Worked out when first needed; NaN until then.
    private double kHTension = Double.NaN;
    private double kHWeak = Double.NaN;
    private double kCr = Double.NaN;
    private double kCrit = Double.NaN;
    private double kM = Double.NaN;
    private double kL = Double.NaN;
    private double kR = Double.NaN;
    private double kP = Double.NaN;
    private double kVol = Double.NaN;
    private final double[] kC = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

    TimberSection(Setting member, double position, Recorder recorder) {
        this.member = member;
        this.position = position;
        timber = member.shape.timber();
        curvature = member.axis.curvature(position);
        double cold = member.axis.depth(position);
        if (member.lost == 0) {
            working = recorder;
            width = WIDTH.is(working, member.shape.width());
            depth = DEPTH.is(working, cold);
            kMod = Double.NaN;
        } else {
            working = recorder.renaming("k_mod", "k_fi", "γ_M", "γ_M,fi", "b", "b_fi", "h", "h_fi");
            width = WIDTH_LEFT.of(working, COLD_WIDTH.is(working, member.shape.width()), member.lost);
            depth = (member.sides == 4 ? DEPTH_LEFT_ALL_ROUND : DEPTH_LEFT)
                    .of(working, COLD_DEPTH.is(working, cold), member.lost);
            kMod = Fire.fractile(working, timber.family());
            FIRE_FACTOR.is(working, 1);
        }
        kH = size(working, depth);
    }

    /** The same section, with its steps entered in the working. */
    TimberSection aloud(Recorder recorder) {
        return new TimberSection(member, position, recorder);
    }

    boolean isTilted() {
        return member.axis.member.tilt() != 0;
    }

    /** Whether its slenderness in the plane comes from the structure's critical factor. */
    boolean sways() {
        return Double.isNaN(member.inPlane);
    }

    /** {@code critical} is the combination's factor, or NaN where the forces hold the effect of buckling in the plane already. */
    double utilisation(Failure failure, Forces forces, LoadCombination combination, double critical) {
        Strengths strengths = member.lost == 0
                ? new Strengths(timber, combination.kMod(), member.gammaM)
                : new Strengths(timber, kMod, 1);
        double creep = combination.lasts() ? member.creep : 0;
        return switch (failure) {
            case STRENGTH -> strength(forces, strengths);
            case SHEAR -> SectionChecks.SHEAR.of(working, shear(forces), crackFactor(), strengths.shear(working));
            case BUCKLING -> forces.axial < 0 ? buckling(forces, strengths, critical, creep) : NONE;
            case LATERAL_BUCKLING -> lateral(forces, strengths, creep);
            case CROSS_GRAIN -> forces.moment * curvature > 0 && forces.bends() ? crossGrain(forces, strengths) : NONE;
            case FIRE -> throw new IllegalArgumentException("fire is a situation in which the others are checked");
        };
    }

    /** α_05: a critical factor at the mean modulus, scaled to the fifth percentile. */
    static double fifth(Recorder working, double critical, StrengthClass timber, double creep) {
        return creep == 0
                ? FIFTH.of(working, critical, timber.e005(), timber.e0Mean())
                : CREPT_FIFTH.of(working, critical, timber.e005(), timber.e0Mean(), CREEP.is(working, creep));
    }

    private double strength(Forces forces, Strengths strengths) {
        boolean tilted = isTilted();
        double strong = strongShare(forces, strengths, tilted ? working : working.renaming("η_y", "η_m"));
        double bending = tilted ? BIAXIAL.of(working, strong, weakShare(forces, strengths)) : strong;
        if (forces.axial > 0) {
            if (Double.isNaN(kHTension)) {
                kHTension = gain(SizeFactor.tension(
                        member.sheet,
                        working.renaming("k_h", "k_h,t", "h", width > depth ? "b" : "h"),
                        timber.family(),
                        Math.max(width, depth),
                        timber.family() == Family.LVL ? LENGTH.is(working, member.axis.length) : 0));
            }
            return STRETCHED.of(
                    working,
                    SectionChecks.TENSION_STRESS.of(working, forces.axial, width, depth),
                    strengths.tension(working.renaming("k_h", "k_h,t"), kHTension),
                    bending);
        }
        return forces.axial == 0
                ? BENT.of(working, bending)
                : COMPRESSED.of(working, compression(forces), strengths.compression(working), bending);
    }

    private double buckling(Forces forces, Strengths strengths, double critical, double creep) {
        double stress = compression(forces);
        double strength = strengths.compression(working);
        double strong = strongShare(forces, strengths, working);
        double sideways = weakFactor(creep);
        if (sways() && Double.isNaN(critical)) {
            return BUCKLED_SIDEWAYS.of(working, stress, sideways, strength, strong, weakShare(forces, strengths));
        }
        Recorder plane = working.renaming("λ", "λ_y", "λ_rel", "λ_rel,y", "k", "k_y", "k_c", "k_c,y");
        int kept = creep == 0 ? 2 : 3;
        if (!sways() && Double.isNaN(kC[kept])) {
            kC[kept] = Buckling.factor(
                    plane, timber, Buckling.SLENDERNESS.of(plane, IN_PLANE.is(working, member.inPlane), depth), creep);
        }
        double inPlane = sways()
                ? Buckling.ofRelative(
                        plane,
                        timber,
                        RELATIVE.of(plane, timber.fc0(), fifth(working, critical, timber, creep), stress))
                : kC[kept];
        return !isTilted()
                ? BUCKLED.of(working, stress, inPlane, strength, strong, sideways)
                : BUCKLED_BIAXIALLY.of(
                        working, stress, inPlane, strength, strong, weakShare(forces, strengths), sideways);
    }

    private double lateral(Forces forces, Strengths strengths, double creep) {
        if (Double.isNaN(kCrit)) {
            kCrit = member.sideways == 0
                    ? LateralBuckling.HELD.is(working, 1)
                    : LateralBuckling.factor(working, timber, width, depth, SIDEWAYS.is(working, member.sideways));
        }
        boolean tilted = isTilted();
        Recorder own = tilted ? working.renaming("η", "η_l") : working;
        double stress = bending(forces);
        double strength = strengths.bending(working, kH);
        double upright = forces.axial < 0 && member.sideways > 0
                ? LateralBuckling.compressed(
                        own,
                        stress,
                        kCrit,
                        strength,
                        compression(forces),
                        weakFactor(creep),
                        strengths.compression(working))
                : LateralBuckling.RATIO.of(own, stress, kCrit, strength);
        return tilted ? TWISTED_BIAXIALLY.of(working, upright, weakShare(forces, strengths)) : upright;
    }

    private double crossGrain(Forces forces, Strengths strengths) {
        if (Double.isNaN(kP)) {
            kP = Apex.CURVED_SPLITTING.of(working, Apex.DEPTH_OVER_RADIUS.of(working, depth, radius()));
            kVol = Apex.VOLUME_FACTOR.of(working, VOLUME.is(working, member.stressed));
        }
        return SPLIT.of(
                working,
                shear(forces),
                crackFactor(),
                strengths.shear(working),
                SPLITTING.of(working, kP, bending(forces)),
                kVol,
                strengths.crossTension(working));
    }

    private double strongShare(Forces forces, Strengths strengths, Recorder under) {
        double stress = bending(forces);
        double strength = strengths.bending(working, kH);
        boolean tapers = member.shape.tapers();
        if (tapers && Double.isNaN(kM)) {
            // All of the taper is taken as sawn on the worse edge.
            double angle = TAPER.is(
                    working,
                    Math.toDegrees(Math.atan(
                            Math.abs(member.shape.lastDepth() - member.shape.firstDepth()) / member.axis.length)));
            boolean stretched = TaperedEdge.factor(Recorder.NONE, timber, kH, angle, true)
                    < TaperedEdge.factor(Recorder.NONE, timber, kH, angle, false);
            kM = TaperedEdge.factor(working, timber, kH, angle, stretched);
        }
        if (curvature == 0) {
            return tapers ? TAPERED.of(under, stress, kM, strength) : PLAIN.of(under, stress, strength);
        } else if (Double.isNaN(kL)) {
            kL = Apex.CURVED_BENDING.of(working, Apex.DEPTH_OVER_RADIUS.of(working, depth, radius()));
            kR = Apex.LAMELLAS.of(working, radius(), LAMELLA.is(working, member.lamella));
        }
        return tapers
                ? CURVED_TAPER.of(under, kL, stress, kR, kM, strength)
                : CURVED.of(under, kL, stress, kR, strength);
    }

    private double weakShare(Forces forces, Strengths strengths) {
        Recorder weak = working.renaming("k_h", "k_h,z", "h", "b", "f_m,d", "f_m,z,d");
        kHWeak = Double.isNaN(kHWeak) ? size(weak, width) : kHWeak;
        return WEAK.of(
                working,
                WEAK_STRESS.of(working, Math.abs(forces.weakMoment), depth, width),
                strengths.bending(weak, kHWeak));
    }

    private double weakFactor(double creep) {
        int kept = creep == 0 ? 0 : 1;
        if (Double.isNaN(kC[kept])) {
            kC[kept] = LateralBuckling.weakFactor(working, timber, width, SIDEWAYS.is(working, member.sideways), creep);
        }
        return kC[kept];
    }

    private double bending(Forces forces) {
        return SectionChecks.BENDING_STRESS.of(working, forces.bends() ? Math.abs(forces.moment) : 0, width, depth);
    }

    private double compression(Forces forces) {
        return SectionChecks.COMPRESSION_STRESS.of(working, -forces.axial, width, depth);
    }

    private double shear(Forces forces) {
        return forces.weakShear == 0
                ? SectionChecks.SHEAR_STRESS.of(working, Math.abs(forces.shear), width, depth)
                : BOTH_SHEARS.of(working, forces.shear, forces.weakShear, width, depth);
    }

    private double crackFactor() {
        kCr = Double.isNaN(kCr) ? Strengths.crackFactor(member.sheet, timber) : kCr;
        return kCr;
    }

    private double radius() {
        return RADIUS.is(working, 1 / Math.abs(curvature) - depth / 2);
    }

    /** A fire leaves the losses of a deep section, and none of the gains of a small one. */
    private double size(Recorder under, double side) {
        double factor = gain(SizeFactor.bending(member.sheet, Recorder.NONE, timber.family(), side));
        return factor == 1 ? 1 : SizeFactor.bending(member.sheet, under, timber.family(), side);
    }

    private double gain(double factor) {
        return member.lost == 0 ? factor : Math.min(1, factor);
    }

    private static Formula ratio(String expression, String equation) {
        return Formula.define("Utilisation", "η = " + expression, Unit.NONE, CODE + equation);
    }
}
