package lamella.studies.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Scalar;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;

/** The title, remarks and line of fixed settings that go with a chart. */
final class Captions {
    private Captions() {}

    /** The study's title speaks of its curves or profiles; {@code kind} names any other chart. */
    static Figure of(
            Figure chart, Study study, String kind, List<String> remarks, List<Variation> varied, Members members) {
        Set<Scalar> free = varied.stream().map(Variation::parameter).collect(Collectors.toSet());
        List<Design> designs = members.about(study.design(), study.display()).stream()
                .map(Members.Member::design)
                .toList();
        List<String> settings = new ArrayList<>();
        for (Model.Group group : study.model().groups()) {
            for (Parameter parameter : group.parameters()) {
                List<Design> users = designs.stream()
                        .filter(design -> design.uses(parameter))
                        .toList();
                List<String> values = users.stream()
                        .map(design -> setting(study.display(), design, parameter))
                        .distinct()
                        .toList();
                boolean named = members.variation() != null && members.sets(parameter);
                if (!free.contains(parameter)
                        && !named
                        && !values.isEmpty()
                        && (values.size() > 1 || isWorthSaying(group, parameter, users.get(0)))) {
                    settings.add(String.join(" or ", values));
                }
            }
        }
        String title =
                kind.isEmpty() ? study.title() : study.title().isBlank() ? kind : study.title() + " (" + kind + ")";
        return new Captioned(
                chart,
                title,
                remarks.stream().distinct().map(Text::prose).toList(),
                Text.prose(String.join("; ", settings) + "."));
    }

    /** Rare settings, and switches that are off, go without saying while they are at their defaults. */
    private static boolean isWorthSaying(Model.Group group, Parameter parameter, Design design) {
        boolean usual = parameter instanceof Scalar scalar && design.get(scalar) == scalar.initial();
        return !usual || !(group.isRare() || Set.of("off", "no").contains(design.text(parameter)));
    }

    /** Joined by no-break spaces, so that a line never parts a symbol from its figure. */
    private static String setting(Display display, Design design, Parameter parameter) {
        String shown = display.show(design, parameter);
        if (parameter instanceof Choice<?> || parameter.symbol().isEmpty()) {
            return Display.inSentence(parameter.label()) + ":\u00A0" + shown.replace("EN ", "EN\u00A0");
        }
        return (parameter.symbol() + " = " + shown).replace(' ', '\u00A0');
    }
}
