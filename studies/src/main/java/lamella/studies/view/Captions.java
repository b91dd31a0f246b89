package lamella.studies.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.chart.Charts;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;

/** The title, remarks and line of fixed settings that go with a chart. */
final class Captions {
    private static final char NO_BREAK = '\u00A0';
    private static final int LONGEST_UNBROKEN = 32;
    private static final int MOST_IN_A_CAPTION = 5;

    private Captions() {}

    /** The study's title speaks of its main chart; {@code kind} goes under it and says what any other one shows. */
    static Captioned of(
            Figure chart, Study study, Message kind, List<Message> remarks, List<Variation> varied, Members members) {
        return of(chart, study, kind, kind, remarks, varied, members);
    }

    /** {@code subject} opens the caption. */
    static Captioned of(
            Figure chart,
            Study study,
            Message kind,
            Message subject,
            List<Message> remarks,
            List<Variation> varied,
            Members members) {
        FigureStyle style = Styles.of(study.views());
        Charts.validate(chart, style);
        Translator translator = Translation.of(study);
        Supplier<Map<Parameter, List<Message>>> fixed = () -> settings(study, varied, members);
        return new Captioned(
                chart,
                Translation.title(study),
                Text.prose(kind),
                remarks.stream().distinct().map(Text::prose).toList(),
                () -> line(study.model(), fixed.get(), translator),
                style,
                () -> sentences(subject, fixed.get(), study),
                translator);
    }

    /** The settings that are worth saying, each with its values among the curves. */
    private static Map<Parameter, List<Message>> settings(Study study, List<Variation> varied, Members members) {
        Set<Scalar> free = varied.stream().map(Variation::parameter).collect(Collectors.toSet());
        List<Design> designs = Usage.switched(
                members.about(study.design(), study.display()).stream()
                        .map(Members.Member::design)
                        .toList(),
                varied);
        Map<Parameter, List<Message>> settings = new LinkedHashMap<>();
        for (Model.Group group : study.model().groups()) {
            for (Parameter parameter : group.parameters()) {
                // A building has hundreds of settings, so a part's go without saying while they are as usual.
                if (study.model().partOf(parameter).isPresent()
                        && designs.stream()
                                .allMatch(one -> one.text(parameter)
                                        .equals(study.model().defaults().text(parameter)))) {
                    continue;
                }
                List<Design> users = designs.stream()
                        .filter(design -> design.uses(parameter))
                        .toList();
                // Nearly every setting is the same in all, and is written once.
                boolean shared = parameter instanceof Scalar scalar
                        && users.stream()
                                .allMatch(design ->
                                        design.get(scalar) == users.get(0).get(scalar));
                List<Message> values = users.stream()
                        .limit(shared ? 1 : users.size())
                        .map(design -> study.display().told(design, parameter))
                        .distinct()
                        .toList();
                boolean named = members.variation() != null && members.sets(parameter);
                if (!free.contains(parameter)
                        && !named
                        && !values.isEmpty()
                        && (values.size() > 1 || isWorthSaying(group, parameter, users.get(0)))) {
                    settings.put(parameter, values);
                }
            }
        }
        return settings;
    }

    private static Text line(Model model, Map<Parameter, List<Message>> settings, Translator translator) {
        return Text.verbatim(
                settings.isEmpty()
                        ? ""
                        : settings.entrySet().stream()
                                .map(one -> unbroken(translator.say(model.partOf(one.getKey())
                                        .filter(part -> !(one.getKey() instanceof Choice<?>)
                                                && !one.getKey().symbol().isEmpty())
                                        .map(part -> part.about(setting(one.getKey(), one.getValue())))
                                        .orElseGet(() -> setting(one.getKey(), one.getValue())))))
                                .collect(Collectors.joining("; ", "", ".")));
    }

    /**
     * Two sentences: what is plotted, and the few settings that matter most. Those are the ones in which the curves differ, then
     * what is not as usual, then the study's own sliders.
     */
    private static List<Message> sentences(Message subject, Map<Parameter, List<Message>> settings, Study study) {
        Set<Parameter> chief = settings.keySet().stream()
                .sorted(Comparator.<Parameter, Boolean>comparing(
                                one -> settings.getOrDefault(one, List.of()).size() == 1)
                        .thenComparing(one ->
                                one instanceof Scalar scalar && study.design().get(scalar) == scalar.initial())
                        .thenComparing(one -> !study.sliders().contains(one.key())))
                .limit(MOST_IN_A_CAPTION)
                .collect(Collectors.toSet());
        List<Message> said = settings.entrySet().stream()
                .filter(one -> chief.contains(one.getKey()))
                .map(one -> one.getKey() instanceof Choice<?>
                        ? setting(one.getKey(), one.getValue())
                        : Message.of(
                                "{0} = {1}",
                                AxisTitles.withSymbol(
                                        Display.inSentence(one.getKey().label()),
                                        one.getKey().symbol()),
                                either(one.getValue())))
                .toList();
        return List.of(
                Message.of("{0}.", subject),
                said.isEmpty()
                        ? Message.EMPTY
                        : Message.of(
                                said.size() < settings.size() ? "Main settings: {0}." : "Settings: {0}.",
                                Message.join("; ", said)));
    }

    private static Message either(List<Message> values) {
        return values.stream()
                .reduce((one, other) -> Message.of("{0} or {1}", one, other))
                .orElseThrow();
    }

    /** Rare settings, switches that are off and numbers that are 0 go without saying while they are at their defaults. */
    private static boolean isWorthSaying(Model.Group group, Parameter parameter, Design design) {
        boolean usual = parameter instanceof Scalar scalar && design.get(scalar) == scalar.initial();
        return !usual
                || !(group.isRare()
                        || Set.of("off", "no").contains(design.text(parameter))
                        || (parameter instanceof Quantity number && number.initial() == 0));
    }

    private static Message setting(Parameter parameter, List<Message> values) {
        Message shown = either(values);
        String name = Display.inSentence(parameter.label()).replaceFirst(" from$", "");
        if (!parameter.symbol().isEmpty() && !(parameter instanceof Choice<?>)) {
            return Message.of("{0} = {1}", Message.verbatim(parameter.symbol()), shown);
        }
        return values.stream().allMatch(value -> value.english().contains(name))
                ? shown
                : Message.of("{0}: {1}", name, shown);
    }

    /** A short setting is joined by no-break spaces, so that a line never parts a symbol from its figure. */
    private static String unbroken(String setting) {
        return setting.length() <= LONGEST_UNBROKEN
                ? setting.replace(' ', NO_BREAK)
                : setting.replaceAll("(?<=EN|[=\\d]) (?!or )| (?==)", String.valueOf(NO_BREAK));
    }
}
