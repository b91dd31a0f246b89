package lamella.app.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.model.Status;
import lamella.engine.text.Message;
import lamella.studies.export.Page;
import lamella.studies.figure.Assets;
import lamella.studies.figure.FigureStyle;
import lamella.studies.file.Examples;
import lamella.studies.language.Language;
import lamella.studies.language.Messages;
import lamella.studies.language.Messages.Entry;
import lamella.studies.language.Translator;
import lamella.studies.optimise.Rates;
import lamella.studies.probability.Law;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.TableMapping;
import lamella.studies.study.View;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the catalogues to the program's templates. With -Dlamella.updateCatalogues it adds and drops their entries. */
class TemplatesTest {
    private static final String UPDATE =
            "mvn test -Dquick -pl app -am -Dtest=TemplatesTest -Dsurefire.failIfNoSpecifiedTests=false -Dlamella.updateCatalogues";

    private static Templates program;

    /** Each with where it comes from, by the form in which a lookup finds it whatever its first letter. */
    private static final Map<String, Map.Entry<String, String>> WANTED = new LinkedHashMap<>();

    @BeforeAll
    static void extract() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : List.of("engine", "studies", "app")) {
            try (Stream<Path> all = Files.walk(Path.of("..", module, "src/main/java"))) {
                all.filter(file -> file.toString().endsWith(".java")).sorted().forEach(files::add);
            }
        }
        program = new Templates(new Sources(files));
        program.found.forEach((template, place) -> want(template, place));
        Catalogue.models().forEach(model -> declared(model).forEach(text -> want(text, model.key())));
        Stream.of(View.values(), ReportDetails.Section.values())
                .flatMap(Stream::of)
                .forEach(option -> want(option.label(), "reports"));
        Stream.of(
                        Page.Preset.values(),
                        TableMapping.Sign.values(),
                        FigureStyle.Dash.values(),
                        Law.values(),
                        Rates.Rate.values())
                .flatMap(Stream::of)
                .forEach(option -> want(option.label(), "the window"));
        Stream.of(Examples.chapters().keySet(), Examples.purposes().keySet())
                .flatMap(Set::stream)
                .forEach(title -> want(title, "the gallery"));
        Stream.of(Status.values()).forEach(status -> want(status.key(), "reports"));
        Pattern.compile("\\{\\{(\\p{Lu}[^}]*)}}")
                .matcher(Assets.text("page/page.html"))
                .results()
                .forEach(blank -> want(blank.group(1), "page.html"));
    }

    private static void want(String template, String place) {
        if (Translator.hasWords(template)) {
            WANTED.putIfAbsent(key(template), Map.entry(template, place));
        }
    }

    private static String key(String template) {
        return Character.toUpperCase(template.charAt(0)) + template.substring(1);
    }

    /** What a model is made of as the program runs: the texts of a sheet, and labels that follow from keys or from others. */
    private static Stream<String> declared(Model model) {
        List<Declared> all = Stream.of(model.inputs(), model.checks(), model.values(), model.profiles())
                .<Declared>flatMap(List::stream)
                .toList();

        Set<String> unseen = all.stream().map(Declared::help).collect(Collectors.toSet());
        return Stream.of(
                        Stream.of(model.title()),
                        model.inputs().stream().map(Declared::help),
                        all.stream().map(Declared::label),
                        all.stream().map(one -> one.label().replaceFirst(" from$", "")), // as captions have it
                        all.stream()
                                .flatMap(one ->
                                        one instanceof Choice<?> choice ? choice.options().stream() : Stream.empty())
                                .map(Option::label),
                        model.script().stream()
                                .flatMap(script -> script.texts().stream())
                                .filter(text -> !unseen.contains(text))
                                .map(Message::numbered))
                .flatMap(texts -> texts);
    }

    static Stream<String> codes() {
        return Language.all().stream().filter(language -> !language.isEnglish()).map(Language::code);
    }

    @Test
    void noWordsArePiecedTogetherOnTheirWayToACatalogue() {
        assertThat(program.faults)
                .as("write each as a Message with one template")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("codes")
    void aCatalogueHasEveryTemplateAndNoOther(String code) throws IOException {
        List<Entry> entries = Messages.entries(code);
        Set<String> known = entries.stream()
                .skip(1)
                .filter(entry -> entry.context().isEmpty())
                .map(entry -> key(entry.english()))
                .collect(Collectors.toSet());
        List<String> missing = WANTED.values().stream()
                .map(Map.Entry::getKey)
                .filter(template -> !known.contains(key(template)))
                .toList();
        List<Entry> idle = entries.stream()
                .skip(1)
                .filter(entry -> !entry.context().equals(Messages.STUDY)
                        && !entry.context().endsWith(".calc")
                        && Translator.hasWords(entry.english())
                        && !WANTED.containsKey(key(entry.english())))
                .toList();
        if (System.getProperty("lamella.updateCatalogues") != null) {
            update(code, entries, missing, idle);
        } else {
            assertThat(missing.stream()
                            .map(template -> template + "   from "
                                    + WANTED.get(key(template)).getValue()))
                    .as("missing in %s.po; add them, or run %s", code, UPDATE)
                    .isEmpty();
            assertThat(idle.stream().map(Entry::english))
                    .as("unused in %s.po", code)
                    .isEmpty();
            assertThat(entries)
                    .allMatch(entry -> entry.plural().equals(program.plurals.getOrDefault(entry.english(), "")));
        }
    }

    /** Sorted, so that two people seldom add at the same place. A new entry is empty, which CataloguesTest refuses. */
    private static void update(String code, List<Entry> entries, List<String> missing, List<Entry> idle)
            throws IOException {
        Path file = Path.of("../assets/languages", code + ".po");
        String text = Files.readString(file);
        Files.writeString(
                file,
                Stream.concat(
                                entries.stream().skip(1).filter(entry -> !idle.contains(entry)),
                                missing.stream().map(template -> new Entry("", template, "", List.of(""))))
                        .sorted(Comparator.comparing(Entry::context).thenComparing(Entry::english))
                        .map(TemplatesTest::written)
                        .collect(Collectors.joining("\n", text.substring(0, text.indexOf("\n\n") + 2), "")));
    }

    private static String written(Entry entry) {
        String plural = program.plurals.get(entry.english());
        StringBuilder text = new StringBuilder(entry.context().isEmpty() ? "" : field("msgctxt", entry.context()))
                .append(field("msgid", entry.english()))
                .append(plural == null ? "" : field("msgid_plural", plural));
        for (int i = 0; i < entry.translations().size(); i++) {
            text.append(field(
                    plural == null ? "msgstr" : "msgstr[" + i + "]",
                    entry.translations().get(i)));
        }
        return text.toString();
    }

    private static String field(String name, String text) {
        return name + " \"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"\n";
    }

    @Test
    void aTemplateIsFollowedThroughCallsAndRecordsAndPiecedWordsAreFound(@TempDir Path folder) throws IOException {
        Templates toy = new Templates(new Sources(List.of(Files.writeString(folder.resolve("Toy.java"), """
            package lamella.toy;
            import lamella.engine.text.Message;
            record Toy(String key, String label) {
                static java.util.List<Toy> all = java.util.List.of(new Toy("some-key", "A label"));
                Message said(boolean wide) { return with(wide ? "It is {0} wide" : "It is {0} deep", "2 " + "mm"); }
                Message with(String template, String figure) { return Message.of(template, figure, label); }
                Message pieced() { return Message.of("Left of " + label); }
            }
            """))));
        assertThat(toy.found).containsOnlyKeys("A label", "It is {0} wide", "It is {0} deep");
        assertThat(toy.faults).singleElement().asString().contains("Toy.java:7");
    }
}
