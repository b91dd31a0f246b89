package lamella.engine.corner;

import lamella.engine.joint.KneeJoint;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;

/** The parameters of the test corner. */
final class Inputs {
    static final Choice<KneeJoint> JOINT = Choice.of("joint", "Joint", KneeJoint.SINGLE)
            .help("One joint on the mitre, or two with an insert between the legs.");
    static final Quantity WIDTH =
            Quantity.of("width", "b", "Width", Unit.MM).slider(60, 300, 150).help("The width of both legs.");
    static final Quantity HEIGHT =
            Quantity.of("height", "h", "Height", Unit.MM).slider(150, 600, 300).help("The depth of both legs.");
    static final Quantity ALONG_GRAIN = Quantity.of(
                    "compression-strength", "f_c,0", "Compression along the grain", Unit.MPA)
            .slider(15, 50, 23.5)
            .help("The mean compression strength of the glulam along the grain.");
    static final Quantity ACROSS_GRAIN = Quantity.of(
                    "cross-grain-strength", "f_c,90", "Compression across the grain", Unit.MPA)
            .slider(2, 12, 8.83)
            .help("The mean compression strength of the glulam across the grain.");
    static final Quantity TENSION = Quantity.of(
                    "joint-tension-strength", "f_t", "Tension strength of the joint", Unit.MPA)
            .slider(2, 15, 7.36)
            .help("The mean tension strength of a large finger joint with fingers 50 mm long.");

    private Inputs() {}
}
