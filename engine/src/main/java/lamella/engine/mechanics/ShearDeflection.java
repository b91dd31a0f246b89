package lamella.engine.mechanics;

import static lamella.engine.mechanics.DeflectionInputs.CASE;
import static lamella.engine.mechanics.DeflectionInputs.FORCE;
import static lamella.engine.mechanics.DeflectionInputs.HEIGHT;
import static lamella.engine.mechanics.DeflectionInputs.LOAD;
import static lamella.engine.mechanics.DeflectionInputs.MATERIAL;
import static lamella.engine.mechanics.DeflectionInputs.MODULUS;
import static lamella.engine.mechanics.DeflectionInputs.OF_TIMBER;
import static lamella.engine.mechanics.DeflectionInputs.POISSON;
import static lamella.engine.mechanics.DeflectionInputs.SPAN;
import static lamella.engine.mechanics.DeflectionInputs.WIDTH;
import static lamella.engine.mechanics.DeflectionOutputs.BENDING_SHARE;
import static lamella.engine.mechanics.DeflectionOutputs.BERNOULLI;
import static lamella.engine.mechanics.DeflectionOutputs.BERNOULLI_TO_PLANE;
import static lamella.engine.mechanics.DeflectionOutputs.COEFFICIENT;
import static lamella.engine.mechanics.DeflectionOutputs.DEPTH_RATIO;
import static lamella.engine.mechanics.DeflectionOutputs.GROWTH;
import static lamella.engine.mechanics.DeflectionOutputs.PLANE_STRESS;
import static lamella.engine.mechanics.DeflectionOutputs.POINT_CLAMP;
import static lamella.engine.mechanics.DeflectionOutputs.POINT_CLAMP_TO_PLANE;
import static lamella.engine.mechanics.DeflectionOutputs.ROTATION;
import static lamella.engine.mechanics.DeflectionOutputs.TIMOSHENKO;
import static lamella.engine.mechanics.DeflectionOutputs.TIMOSHENKO_TO_PLANE;

import lamella.engine.eurocode.Grade;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** The deflection of a rectangular beam by Bernoulli's theory, by Timoshenko's, and in plane stress. */
public final class ShearDeflection {
    public static final Model MODEL = Model.named("shear-deflection", "Deflection with shear")
            .source("A Slovene strength-of-materials textbook, chapter Upogib z osno silo, section 1.6.")
            .limits(
                    "The beam is linear elastic and rectangular, and the deflections are instantaneous. Nothing is checked against a limit.")
            .limits(
                    design -> design.meets(DeflectionInputs.IS_ISOTROPIC),
                    "Plane stress is known in two of the cases only; the cantilever's solution is for ν = 0.3.")
            .limits("Local indentation at supports and under a force is left out.")
            .group("Geometry", CASE, HEIGHT, SPAN, WIDTH)
            .group("Material", MATERIAL, MODULUS, POISSON)
            .group("Material", OF_TIMBER, Grade.TABLES, Grade.choice("GL24h", Family.values()))
            .group("Loads", LOAD, FORCE)
            .values(
                    TIMOSHENKO,
                    BERNOULLI,
                    GROWTH,
                    BENDING_SHARE,
                    PLANE_STRESS,
                    TIMOSHENKO_TO_PLANE,
                    BERNOULLI_TO_PLANE,
                    POINT_CLAMP,
                    POINT_CLAMP_TO_PLANE,
                    ROTATION,
                    COEFFICIENT,
                    DEPTH_RATIO,
                    Takeoff.VOLUME.when(OF_TIMBER),
                    Takeoff.MASS.when(OF_TIMBER),
                    Takeoff.DEPTH.when(OF_TIMBER),
                    Takeoff.BENDING_STRENGTH.when(OF_TIMBER))
            .profiles(DeflectionFigures.LINES, DeflectionFigures.ROTATIONS)
            .drawings(DeflectionFigures.BEAM)
            .leading(HEIGHT, MATERIAL, SPAN, CASE)
            .effort(design -> 0.1)
            .priced(Pricing.BEAM)
            .solvedBy(ShearDeflection::solve);
    /** The largest h/l in the textbook's comparisons. */
    private static final double DEEP = 0.5;

    private static final double DEEPEST = 2;
    private static final double CANTILEVER_POISSON = 0.3;
    private static final String THEORY = "Beam theory";
    private static final Term TIMBER_COEFFICIENT = new Term("Shear coefficient", "k", Unit.NONE, "5/6 for a rectangle");
    private static final Formula COWPER = Formula.define(
            "Shear coefficient",
            "k = 10 * (1 + ν) / (12 + 11 * ν)",
            Unit.NONE,
            "Cowper, in Upogib z osno silo, table 1.20");
    private static final Formula SHEAR_MODULUS =
            Formula.define("Shear modulus", "G = E / (2 * (1 + ν))", Unit.MPA, "Hooke's law");
    private static final Formula INERTIA =
            Formula.define("Second moment of area", "I = b * h^3 / 12", Unit.CM4, THEORY);
    private static final Formula TOTAL = Formula.define("Total load", "F = q * l", Unit.KN, THEORY);
    private static final Term BENDING_FACTOR = new Term("Bending coefficient of this case", "c_M", Unit.NONE, THEORY);
    private static final Term SHEAR_FACTOR =
            new Term("Shear deflection coefficient of this case", "c_V", Unit.NONE, THEORY);
    private static final Formula IN_BENDING =
            Formula.define("Deflection without shear", "w_B = c_M * F * l^3 / (E * I)", Unit.MM, THEORY);
    private static final Formula RATIO = Formula.define(
            "Timoshenko over Bernoulli",
            "r_TB = 1 + c_V / (12 * c_M) * E / (k * G) * (h / l)^2",
            Unit.NONE,
            "Timoshenko's beam theory");
    private static final Formula WITH_SHEAR =
            Formula.define("Deflection with shear", "w_T = r_TB * w_B", Unit.MM, "Timoshenko's beam theory");
    private static final Formula SIMPLE_PLANE = Formula.define(
            "Plane stress over Bernoulli",
            "r_PB = 1 + (h / l)^2 * (24 + 15 * ν) / 12.5",
            Unit.NONE,
            "Upogib z osno silo (1.293)");
    private static final Formula CANTILEVER_PLANE = Formula.define(
            "Plane stress over Bernoulli",
            "r_PB = 1 + 0.7125 * (h / l)^2 - 0.105 * (h / l)^3",
            Unit.NONE,
            "Upogib z osno silo (1.300)");
    private static final Formula IN_PLANE = Formula.define(
            "Deflection in plane stress", "w_P = r_PB * w_B", Unit.MM, "Upogib z osno silo (1.293), (1.300)");
    private static final Formula AT_AXIS = Formula.define(
            "Deflection in plane stress, clamped at the axis only",
            "w_O = (1 + 3 * (1 + ν) / 4 * (h / l)^2) * w_B",
            Unit.MM,
            "Upogib z osno silo (1.298)");
    private static final Term ROTATION_FACTOR = new Term("Rotation coefficient of this case", "c_φ", Unit.NONE, THEORY);
    private static final Formula TURN = Formula.define(
            "Largest rotation of a section",
            "φ = atan(c_φ * F * l^2 / (E * I))",
            Unit.DEGREE,
            "Upogib z osno silo (1.288), (1.297)");
    private static final Remark NO_BEAM = Remark.of(
            "A member {} deep on a span of {} is a wall and no beam; the height may be at most twice the span.",
            Unit.MM,
            Unit.M);
    private static final Remark DEEP_BEAM = Remark.of(
            "The height is {} of the span. Beyond 0.5 neither beam theory has been compared with plane stress.",
            Unit.NONE);
    private static final Remark OTHER_POISSON = Remark.of(
            "The cantilever's plane-stress solution is for ν = 0.3, and is used unchanged at ν = {}.", Unit.NONE);

    private ShearDeflection() {}

    private static void solve(Sheet sheet) {
        double span = sheet.get(SPAN);
        double height = sheet.get(HEIGHT);
        if (height > DEEPEST * span) {
            sheet.invalid(NO_BEAM, height, span);
            return;
        }
        if (height > DEEP * span) {
            sheet.note(DEEP_BEAM, height / span);
        }
        sheet.topic("Material");
        if (sheet.get(MATERIAL) == DeflectionInputs.Material.ISOTROPIC) {
            deflect(
                    sheet,
                    sheet,
                    sheet.get(MODULUS),
                    SHEAR_MODULUS.of(sheet, sheet.get(MODULUS), sheet.get(POISSON)),
                    COWPER.of(sheet, sheet.get(POISSON)));
            return;
        }
        StrengthClass timber = Grade.timber(sheet);
        if (timber != null) {
            deflect(
                    sheet,
                    sheet.renaming("E", "E_0,mean", "G", "G_mean"),
                    timber.e0Mean(),
                    timber.gMean(),
                    TIMBER_COEFFICIENT.is(sheet, 5.0 / 6));
            Takeoff.report(sheet, timber, sheet.get(WIDTH) * height * span, height, 0);
        }
    }

    private static void deflect(
            Sheet sheet, Recorder working, double modulus, double shearModulus, double coefficient) {
        BeamCase beam = sheet.get(CASE);
        double span = sheet.get(SPAN);
        double height = sheet.get(HEIGHT);
        sheet.topic("Deflections");
        double force = beam.isUniform() ? TOTAL.of(sheet, sheet.get(LOAD), span) : sheet.get(FORCE);
        double bendingFactor = BENDING_FACTOR.is(sheet, beam.bending(beam.peak()));
        double inertia = INERTIA.of(sheet, sheet.get(WIDTH), height);
        double bernoulli = IN_BENDING.of(working, bendingFactor, force, span, modulus, inertia);
        double ratio = RATIO.of(
                working,
                SHEAR_FACTOR.is(sheet, beam.shear(beam.peak())),
                bendingFactor,
                modulus,
                coefficient,
                shearModulus,
                height,
                span);
        double timoshenko = WITH_SHEAR.of(sheet, ratio, bernoulli);
        sheet.value(TIMOSHENKO, timoshenko);
        sheet.value(BERNOULLI, bernoulli);
        sheet.value(GROWTH, ratio);
        sheet.value(BENDING_SHARE, 1 / ratio);
        sheet.value(
                ROTATION,
                TURN.of(
                        working,
                        ROTATION_FACTOR.is(sheet, beam.rotation(beam.isCantilever() ? 1 : 0)),
                        force,
                        span,
                        modulus,
                        inertia));
        sheet.value(COEFFICIENT, coefficient);
        sheet.value(DEPTH_RATIO, height / span);
        if (sheet.get(MATERIAL) == DeflectionInputs.Material.ISOTROPIC
                && (beam == BeamCase.SIMPLE_UNIFORM || beam == BeamCase.CANTILEVER_POINT)) {
            double plane = planeStress(sheet, beam, height, span);
            sheet.value(PLANE_STRESS, IN_PLANE.of(sheet, plane, bernoulli));
            sheet.value(TIMOSHENKO_TO_PLANE, ratio / plane);
            sheet.value(BERNOULLI_TO_PLANE, 1 / plane);
            if (beam == BeamCase.CANTILEVER_POINT) {
                double poisson = sheet.get(POISSON);
                sheet.value(POINT_CLAMP, AT_AXIS.of(sheet, poisson, height, span, bernoulli));
                sheet.value(POINT_CLAMP_TO_PLANE, AT_AXIS.of(Recorder.NONE, poisson, height, span, 1) / plane);
            }
        }
        DeflectionFigures.offer(sheet, bernoulli, timoshenko);
    }

    private static double planeStress(Sheet sheet, BeamCase beam, double height, double span) {
        double poisson = sheet.get(POISSON);
        if (beam == BeamCase.SIMPLE_UNIFORM) {
            return SIMPLE_PLANE.of(sheet, height, span, poisson);
        }
        if (poisson != CANTILEVER_POISSON) {
            sheet.note(OTHER_POISSON, poisson);
        }
        return CANTILEVER_PLANE.of(sheet, height, span);
    }
}
