package lamella.engine.mechanics;

import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;

/** The parameters of the stresses in a section. */
final class StressInputs {
    static final Quantity HEIGHT = Quantity.of("height", "h", "Overall height", Unit.MM)
            .slider(100, 600, 300)
            .help("The depth of the section, with its flange.");
    static final Quantity WIDTH = Quantity.of("width", "b", "Web width", Unit.MM)
            .slider(40, 240, 100)
            .help("The width of the web, or of the rectangle.");
    static final Quantity FLANGE_WIDTH = Quantity.of("flange-width", "b_f", "Flange width", Unit.MM)
            .slider(0, 600, 240)
            .atLeast(0)
            .help("The width of the top flange; 0 for a rectangle.");
    static final Quantity FLANGE_HEIGHT = Quantity.of("flange-height", "h_f", "Flange height", Unit.MM)
            .slider(0, 100, 0)
            .atLeast(0)
            .help("The thickness of the top flange; 0 for a rectangle.");
    static final Quantity TAPER = Quantity.of("taper", "h′", "Taper", Unit.NONE)
            .slider(-0.2, 0.2, 0)
            .signed()
            .help("How fast a rectangle's depth grows along the beam, evenly about its axis.");
    static final Quantity LEVEL = Quantity.of("level", "z", "Level below the centroid", Unit.MM)
            .slider(-150, 150, 50)
            .signed()
            .help("Where the stresses are wanted; negative is above the centroid.");
    static final Quantity MOMENT = Quantity.of("moment", "M", "Bending moment", Unit.KNM)
            .slider(-30, 30, 8)
            .signed()
            .force("A moment that stretches the bottom is positive.", "M", "My", "M3")
            .help("Positive where it stretches the bottom.");
    static final Quantity SHEAR = Quantity.of("shear-force", "V", "Shear force", Unit.KN)
            .slider(-60, 60, 30)
            .signed()
            .force("The shear force is positive where the moment grows along the beam.", "V", "Vz", "V2", "Fz", "Q")
            .help("Positive where the moment grows along the beam.");

    private StressInputs() {}
}
