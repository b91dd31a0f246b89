package lamella.studies.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.text.Message;
import lamella.studies.figure.FigureStyle;
import lamella.studies.study.Extra;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;

/**
 * Flips the switches that a view needs for that view alone. Choosing an axis or an output that a switch has turned off
 * thus changes neither the design nor its verdict.
 */
@Internal
public final class Switches {
    /** The views that may flip what they need. Any other says which switch stands in its way. */
    public static final Extra<Set<View>> FLIPPING = new Extra<>("switched-for", Set.of());

    private Switches() {}

    /** With leave for the view in front to flip switches, for as long as it needs any. */
    public static Study allowed(Study study) {
        Set<View> views = new HashSet<>(study.views().get(FLIPPING));
        views.remove(study.views().shown());
        if (!needed(study).equals(study.design())) {
            views.add(study.views().shown());
        }
        return study.with(study.views().with(FLIPPING, Set.copyOf(views)));
    }

    /** The design that the view in front is drawn about. */
    public static Design drawn(Study study) {
        return study.views().get(FLIPPING).contains(study.views().shown()) ? needed(study) : study.design();
    }

    /** The author's style; but where a switch is flipped, no point of the figure is the current design. */
    public static FigureStyle style(Study study) {
        FigureStyle style = Styles.of(study.views());
        return drawn(study).equals(study.design())
                ? style
                : style.showing(Set.of(FigureStyle.Part.CURRENT_DESIGN), false);
    }

    /** Says what is flipped, if anything is. */
    static List<Message> remark(Study study) {
        Design drawn = drawn(study);
        return Settings.differences(drawn, study.design()).keySet().stream()
                .map(study.model()::scalar)
                .map(choice -> Message.of(
                        "{0} is “{1}” in this figure alone; the design itself has “{2}”.",
                        choice.label(),
                        study.display().told(drawn, choice),
                        study.display().told(study.design(), choice)))
                .toList();
    }

    private static Design needed(Study study) {
        ViewKind kind = ViewKind.of(study);
        Views views = study.views();
        Members members = kind.members(views);
        List<Variation> varied = Stream.concat(kind.varied(views).stream(), Stream.ofNullable(members.variation()))
                .filter(one -> !one.equals(Variation.NOTHING))
                .toList();
        Design design = study.design();
        for (Declared wanted : Stream.<Declared>concat(
                        varied.stream().map(Variation::parameter), kind.shown(views, study.model()).stream())
                .toList()) {
            Design base = design;
            List<Design> designs = members.variants().isEmpty()
                    ? List.of(base)
                    : members.variants().stream()
                            .map(variant -> base.with(variant.settings()))
                            .toList();
            design = Usage.switched(designs, varied).stream().anyMatch(one -> one.uses(wanted))
                    ? base
                    : base.using(wanted);
        }
        return design;
    }
}
