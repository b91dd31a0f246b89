package lamella.engine.composite;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.GammaSection;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import lamella.engine.interaction.Theory;
import lamella.engine.quantity.Unit;

/** The γ method, with shrinkage as a curvature and a pair of forces that follow from the same γ. */
record GammaAnalysis(Floor floor, GammaSection section) implements Analysis {
    private static final String SHRINKAGE = "Shrinkage of the γ section";
    private static final Formula SERIES = Formula.define(
                    "Axial stiffness in series",
                    "S = γ_1 * E_1 * A_1 * E_2 * A_2 / (γ_1 * E_1 * A_1 + E_2 * A_2)",
                    Unit.MN,
                    SHRINKAGE)
            .marked(Basis.DERIVED);
    private static final Formula SHRINKAGE_LOAD = Formula.define(
                    "Uniform load that deflects as the shrinkage",
                    "p_sh = π^2 * r * Δε * S / l^2",
                    Unit.KN_PER_M,
                    SHRINKAGE)
            .marked(Basis.DERIVED);
    private static final Formula SHRINKAGE_CURVATURE = Formula.define(
                    "Curvature from shrinkage", "κ_sh = S * r * Δε / EI_ef", Unit.PER_M, SHRINKAGE)
            .marked(Basis.DERIVED);
    private static final Formula SHRINKAGE_FORCE = Formula.define(
                    "Slab tension from shrinkage", "F_sh = S * (Δε - κ_sh * r)", Unit.KN, SHRINKAGE)
            .marked(Basis.DERIVED);
    private static final Formula AXIAL = Formula.define(
                    "Force in the layers",
                    "N = E_2 * A_2 * a_2 * M_d / EI_ef - F_sh",
                    Unit.KN,
                    "EN 1995-1-1 (B.7), with shrinkage")
            .marked(Basis.DERIVED);
    private static final Formula SLAB_MOMENT = Formula.define(
                    "Moment in the slab",
                    "M_1 = E_1 * I_1 * (M_d / EI_ef + κ_sh)",
                    Unit.KNM,
                    "EN 1995-1-1 (B.8), with shrinkage")
            .marked(Basis.DERIVED);
    private static final Formula WEB_MOMENT =
            SLAB_MOMENT.as("Moment in the web", "M_1", "M_2", "E_1", "E_2", "I_1", "I_2");
    private static final Formula UNIFORM =
            Formula.define("Deflection from shrinkage", "w_sh = 5 * p * l^4 / (384 * EI_ef)", Unit.MM, "Elastic line");
    private static final Formula GATHERED = Formula.define(
            "Deflection", "w = (23 * (p - p_u) / 1296 + 5 * p_u / 384) * l^4 / EI_ef", Unit.MM, "Elastic line");
    private static final Map<Part, Formula> UNIFORM_PARTS = parts(UNIFORM);
    private static final Map<Part, Formula> GATHERED_PARTS = parts(GATHERED);

    /** The deflection of a beam of constant stiffness. */
    static double deflection(Recorder working, Load load, Part part, double span, double stiffness) {
        return load.isUniform()
                ? Objects.requireNonNull(UNIFORM_PARTS.get(part)).of(working, load.total(), span, stiffness)
                : Objects.requireNonNull(GATHERED_PARTS.get(part))
                        .of(working, load.total(), load.spread(working), span, stiffness);
    }

    /** The shrinkage stresses are the same at every section. */
    @Override
    public Response under(Load load) {
        Theory theory = section.theory(floor.spacing().closest());
        DoubleFunction<Cut> loaded = theory.under(load.withShrinkage(0).on(floor.span()));
        if (load.shrinkage() == 0) {
            return floor.respond(loaded);
        }
        double equivalent = shrinkageLoad(Recorder.NONE, load.shrinkage());
        DoubleFunction<Cut> bent = theory.under(new Load(equivalent, equivalent, 0).on(floor.span()));
        Stresses stresses = withShrinkage(Recorder.NONE, 0, load.shrinkage());
        double axial = stresses.bottomAxial() * layers().bottom().area();
        return floor.respond(x ->
                loaded.apply(x).plus(new Cut(x, bent.apply(x).deflection(), 0, 0, 0, 0, axial, 0, 0, 0, stresses), 1));
    }

    @Override
    public Stresses stresses(Recorder working, Load load, ToDoubleFunction<Stresses> severity) {
        double moment = load.moment(working, floor.span());
        return load.shrinkage() == 0
                ? section.stresses(working, moment)
                : withShrinkage(working, moment, load.shrinkage());
    }

    @Override
    public double shearStress(Recorder working, Load load) {
        return section.bottomShear(working, load.shear(working, floor.span()));
    }

    @Override
    public double fastenerForce(Recorder working, Load load) {
        return section.closestFastenerForce(working, floor.spacing().closest(), load.shear(working, floor.span()));
    }

    @Override
    public double deflection(Recorder working, Load load, Part part) {
        return deflection(working, load, part, floor.span(), section.stiffness());
    }

    @Override
    public double shrinkageDeflection(Recorder working, double strain) {
        return UNIFORM.of(
                working.renaming("p", "p_sh"), shrinkageLoad(working, strain), floor.span(), section.stiffness());
    }

    @Override
    public double slip(Recorder working, Load load) {
        return section.slip(working, load.shear(Recorder.NONE, floor.span()));
    }

    @Override
    public double stiffness(Recorder working) {
        return section.stiffness();
    }

    private Layers layers() {
        return section.layers();
    }

    private double series(Recorder working) {
        return SERIES.of(
                working,
                section.gamma(),
                layers().top().modulus(),
                layers().top().area(),
                layers().bottom().modulus(),
                layers().bottom().area());
    }

    private double shrinkageLoad(Recorder working, double strain) {
        return SHRINKAGE_LOAD.of(working, layers().lever(), strain, series(working), floor.span());
    }

    private Stresses withShrinkage(Recorder working, double moment, double strain) {
        Layer slab = layers().top();
        Layer web = layers().bottom();
        double stiffness = section.stiffness();
        double series = series(working);
        double curvature = SHRINKAGE_CURVATURE.of(working, series, layers().lever(), strain, stiffness);
        double force = SHRINKAGE_FORCE.of(working, series, strain, curvature, layers().lever());
        return Stresses.of(
                working,
                layers(),
                AXIAL.of(working, web.modulus(), web.area(), section.bottomArm(), moment, stiffness, force),
                SLAB_MOMENT.of(working, slab.modulus(), slab.inertia(), moment, stiffness, curvature),
                WEB_MOMENT.of(working, web.modulus(), web.inertia(), moment, stiffness, curvature));
    }

    private static Map<Part, Formula> parts(Formula general) {
        return Arrays.stream(Part.values())
                .collect(Collectors.toUnmodifiableMap(
                        part -> part,
                        part -> general.as(part.label, general.term().symbol(), part.symbol)));
    }
}
