package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.interaction.Reported;
import lamella.engine.model.Profile;
import lamella.engine.model.Sheet;
import lamella.engine.model.Trace;
import lamella.engine.quantity.Unit;

/** The laws that the nonlinear analysis works with, as in Medved's figures 14 to 16. The joint's are for one nail. */
final class LawProfiles {
    private static final Profile.Scale FORCE = new Profile.Scale("F", "Force on a nail", Unit.KN);

    static final Profile TIMBER = law(
            "timber-law",
            "Law of the bottom layer's timber",
            new Profile.Scale("ε", "Strain", Unit.PERCENT),
            Reported.STRESS);
    static final Profile SLIP =
            law("slip-law", "Law of the joint in slip", new Profile.Scale("δ", "Slip", Unit.MM), FORCE);
    static final Profile UPLIFT =
            law("uplift-law", "Law of the joint in uplift", new Profile.Scale("Δw", "Uplift", Unit.MM), FORCE);

    /** How many times as far as its yield point a law is drawn. */
    private static final double REACH = 3;

    private LawProfiles() {}

    static void offer(Sheet sheet, Laws ultimate, Laws service, double spacing) {
        YieldingLayer timber = ultimate.bottom();
        double strain = timber.yieldStrain();
        sheet.profile(
                TIMBER,
                () -> List.of(through(
                                "",
                                at -> timber.section(at, 0).axial()
                                        / timber.layer().area(),
                                -REACH * strain,
                                -strain,
                                strain,
                                REACH * strain)
                        .marked("yield", strain, timber.strength())));
        double end = REACH * ultimate.slipStrength() / ultimate.slipStiffness();
        sheet.profile(
                SLIP,
                () -> List.of(
                        slip("for strength, K_u", ultimate, spacing, end),
                        slip("at service, K_ser", service, spacing, end)));
        double gap = ultimate.upliftStrength() / ultimate.upliftStiffness();
        // Contact is all but rigid: it is drawn down to half the force at which a nail pulls out.
        double pressed = -0.5 * ultimate.upliftStrength() / ultimate.contactStiffness();
        sheet.profile(
                UPLIFT,
                () -> List.of(through("", at -> ultimate.pull(at) * spacing, pressed, 0, gap, REACH * gap)
                        .marked("pulls out", gap, ultimate.upliftStrength() * spacing)));
    }

    private static Trace slip(String name, Laws laws, double spacing, double end) {
        double elastic = Math.min(end, laws.slipStrength() / laws.slipStiffness());
        return through(name, at -> laws.flow(at) * spacing, -end, -elastic, elastic, end);
    }

    private static Trace through(String name, DoubleUnaryOperator law, double... corners) {
        List<Trace.Sample> samples = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            List<Trace.Sample> straight = Trace.sample(corners[i - 1], corners[i], 8, law);
            samples.addAll(straight.subList(i == 1 ? 0 : 1, straight.size()));
        }
        return new Trace(name, samples);
    }

    private static Profile law(String key, String label, Profile.Scale position, Profile.Scale quantity) {
        return Profile.of(key, label, position, quantity, Profile.Layout.UPWARD).when(Inputs.BY_ELEMENTS);
    }
}
