package lamella.engine.mechanics;

import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;

/** The parameters of the comparison of beam theories. */
final class DeflectionInputs {
    /** Where the moduli come from. */
    enum Material implements Option {
        TIMBER,
        ISOTROPIC
    }

    static final Choice<BeamCase> CASE =
            Choice.of("case", "Beam and load", BeamCase.SIMPLE_UNIFORM).help("The supports and the load.");
    static final Choice<Material> MATERIAL = Choice.of("material", "Material", Material.TIMBER)
            .help("Timber, whose shear modulus is about a sixteenth of E, or an isotropic material.");
    static final Condition OF_TIMBER = MATERIAL.is(Material.TIMBER);
    static final Condition IS_ISOTROPIC = MATERIAL.is(Material.ISOTROPIC);
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M)
            .slider(1, 12, 4)
            .help("The distance between the supports, or the length of the cantilever.");
    static final Quantity WIDTH =
            Quantity.of("width", "b", "Width", Unit.MM).slider(60, 300, 100).help("The width of the section.");
    static final Quantity HEIGHT =
            Quantity.of("height", "h", "Height", Unit.MM).slider(100, 1000, 400).help("The depth of the section.");
    static final Quantity MODULUS = Quantity.of("modulus", "E", "Modulus of elasticity", Unit.MPA)
            .slider(1000, 210_000, 11_500)
            .help("Young's modulus.")
            .when(IS_ISOTROPIC);
    static final Quantity POISSON = Quantity.of("poisson", "ν", "Poisson's ratio", Unit.NONE)
            .slider(0, 0.5, 0.3)
            .above(-1)
            .atMost(0.5)
            .help("It sets the shear modulus and the shear coefficient.")
            .when(IS_ISOTROPIC);
    static final Quantity LOAD = Quantity.of("load", "q", "Line load", Unit.KN_PER_M)
            .slider(0, 50, 10)
            .atLeast(0)
            .help("The uniform load along the beam.")
            .when(CASE.is(BeamCase.SIMPLE_UNIFORM, BeamCase.CANTILEVER_UNIFORM));
    static final Quantity FORCE = Quantity.of("force", "F", "Force", Unit.KN)
            .slider(0, 100, 10)
            .atLeast(0)
            .help("The force at midspan, or at the cantilever's tip.")
            .when(CASE.is(BeamCase.SIMPLE_POINT, BeamCase.CANTILEVER_POINT));

    private DeflectionInputs() {}
}
