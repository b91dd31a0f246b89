package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import lamella.engine.Catalogue;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.studies.document.Document;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Look;
import lamella.studies.file.Examples;
import lamella.studies.file.Starts;
import lamella.studies.file.StudyFile;
import lamella.studies.language.Language;
import lamella.studies.language.Messages;
import lamella.studies.study.Chapter;
import lamella.studies.study.Lessons;
import lamella.studies.study.Pin;
import lamella.studies.study.ReportDetails;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.typeset.Typesetter;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads what is painted, and takes any word that no translation in the catalogue uses for one that was left in English. */
@Tag("slow")
class TranslationTest {
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\d_])\\p{IsLatin}[\\p{IsLatin}&&\\p{Ll}]{2,}(?![\\p{L}\\d_])");
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("\\d\\.\\d+(?:\\h(?:[kMc]?[mNP]a?\\b|%)|°)|[=±]\\h[-−]?\\d+\\.\\d");
    private static final Set<String> MATHEMATICS = Set.of(
            "min", "max", "sin", "cos", "tan", "atan", "asin", "sinh", "cosh", "tanh", "exp", "rad", "nmm", "lamella");
    private static final Map<Language, Set<String>> VOCABULARY = new ConcurrentHashMap<>();
    private static final int DESIGNS = 8;

    /** The structures share most of their words. */
    private static final int SLOW_DESIGNS = 3;

    @TempDir
    Path folder;

    static Stream<String> studies() {
        return LayoutTest.studies();
    }

    static Stream<String> models() {
        return LayoutTest.models();
    }

    private static List<Study> translated(Study study) {
        return Language.all().stream()
                .filter(language -> !language.isEnglish())
                .map(language -> study.with(Translation.LANGUAGE, language))
                .toList();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).map(word -> word.toLowerCase(Locale.ROOT));
    }

    /** The texts that have an English word, a placeholder or a decimal point. A sheet's own conditions are quoted as they are. */
    private static List<String> strays(Study study, Stream<String> texts) {
        Set<String> known = VOCABULARY.computeIfAbsent(
                study.get(Translation.LANGUAGE),
                language -> Messages.entries(language.code()).stream()
                        .flatMap(entry -> entry.translations().stream()
                                .flatMap(text -> words(text.replaceAll("\\{[^{}]*}", "")))
                                // A fault quotes keys and keywords, which are English.
                                .filter(word -> !entry.english().matches("[^A-Z\\d].*[;:,].*|;.*")
                                        || words(entry.english()).noneMatch(word::equals)))
                        .collect(Collectors.toSet()));
        Set<String> given = study.model().script().stream()
                .flatMap(script -> script.words(study.get(Translation.LANGUAGE).code()).values().stream())
                .flatMap(TranslationTest::words)
                .collect(Collectors.toSet());
        return texts.map(text -> text.replaceAll("“[^”]*”|_[\\p{L}\\d,.]+", ""))
                .filter(text -> text.contains("{")
                        || DECIMAL_POINT.matcher(text).find()
                        || words(text)
                                .anyMatch(word ->
                                        !known.contains(word) && !given.contains(word) && !MATHEMATICS.contains(word)))
                .distinct()
                .toList();
    }

    /** On a page so wide that no line is broken or cut. */
    private static Stream<String> painted(Figure figure) {
        TextBoxes boxes = new TextBoxes();
        new Canvas(boxes, Look.EXPORT).paint(figure, 8000, 1000);
        return boxes.lines().stream();
    }

    private static Stream<String> report(Study study) {
        Document document = ReportParts.of(study, new Job());
        TextBoxes boxes = new TextBoxes();
        Typesetter typesetter = new Typesetter(8000, document.translator());
        document.parts().stream()
                .flatMap(part -> typesetter.blocks(part).stream())
                .forEach(block -> block.ink().paint(new Canvas(boxes, Look.EXPORT), 0, 0));
        return Stream.of(boxes.lines(), document.header(), List.of(document.footer()))
                .flatMap(List::stream);
    }

    private static Study without(Study study, ReportDetails.Section... sections) {
        return study.with(ReportDetails.SAVED, new ReportDetails("", "", "", "", Set.of(sections)));
    }

    private static Design random(Model model, Random random) {
        Design design = model.defaults();
        for (Parameter parameter : model.parameters()) {
            if (parameter instanceof Quantity quantity && random.nextInt(5) == 0) {
                double value =
                        quantity.sliderFrom() + random.nextDouble() * (quantity.sliderTo() - quantity.sliderFrom());
                design = design.with(quantity, quantity.isWhole() ? Math.rint(value) : value);
            } else if (parameter instanceof Choice<?> choice) {
                Design other =
                        design.with(choice, random.nextInt(choice.options().size()));
                design = other.option(choice).refusal(other).isEmpty() ? other : design;
            }
        }
        return design;
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("exhaustive")
    void theReportsOfAModelAreWhollyTranslated(String key) {
        Model model = Catalogue.model(key);
        Random random = new Random(17);
        List<Study> studies = new ArrayList<>(
                List.of(Study.of(model.defaults()), without(Starts.of(model), ReportDetails.Section.CHARTS)));
        IntStream.range(0, model.effort(model.defaults()) > 100 ? SLOW_DESIGNS : DESIGNS)
                .forEach(i -> studies.add(without(
                        Study.of(random(model, random)).withPins(List.of(new Pin("A", model.defaults()))),
                        ReportDetails.Section.CHARTS)));
        assertThat(studies.stream()
                        .flatMap(study -> translated(study).stream())
                        .flatMap(study -> strays(study, report(study)).stream())
                        .distinct())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("exhaustive")
    void soAreItsOtherViews(String key) {
        for (Study study : translated(Study.of(Catalogue.model(key).defaults()))) {
            assertThat(strays(
                            study,
                            Figures.all(study, new Job()).stream()
                                    .filter(view -> view.name().matches("drawing.*|profile.*|tornado|spider"))
                                    .flatMap(view -> painted(view.figure().get()))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void soAreItsLabelsAndOptions(String key) {
        Model model = Catalogue.model(key);
        for (Study study : translated(Study.of(model.defaults()))) {
            Stream<String> labels = Stream.of(
                            model.inputs().stream().map(Parameter::label),
                            model.inputs().stream()
                                    .flatMap(input -> input instanceof Choice<?> choice
                                            ? choice.options().stream().map(option -> option.label())
                                            : Stream.empty()),
                            model.checks().stream().map(check -> check.label()),
                            model.values().stream().map(value -> value.label()),
                            model.profiles().stream().map(profile -> profile.label()),
                            model.formers().stream().map(former -> former.omission()))
                    .flatMap(some -> some);
            assertThat(strays(study, labels.map(Translation.of(study)::say))).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void soAreTheFiguresCaptionsAndLessonOfABuiltInStudy(String name) {
        for (Study study : translated(LayoutTest.open(name))) {
            Stream<String> figures = Stream.of(
                            Stream.of(study),
                            IntStream.range(0, study.lesson().size()).mapToObj(study::atStep),
                            IntStream.range(0, Chapter.names(study).size()).mapToObj(i -> Chapter.open(study, i)))
                    .flatMap(shown -> shown)
                    .flatMap(shown -> {
                        Figure figure = Figures.of(shown, Detail.DRAFT, new Job());
                        return Stream.concat(painted(figure), Stream.of(Figures.caption(shown, figure)));
                    });
            Stream<String> lesson = study.lesson().stream()
                    .flatMap(step -> Stream.of(step.text(), step.question(), step.answer())
                            .map(text -> Lessons.words(text, step, study.display(), Translation.of(study))
                                    .toString()));
            assertThat(strays(
                            study,
                            Stream.of(
                                            figures,
                                            lesson,
                                            Stream.of(Translation.of(study).authored(study.notes())))
                                    .flatMap(texts -> texts)))
                    .isEmpty();
        }
    }

    @Test
    void theTestSeesEnglishPlaceholdersAndPoints() {
        Study study = translated(Examples.open("kristof-64")).get(0);
        List<String> wrong = List.of("Insert width", "Höhe {0}", "2.5 kN", "η = 0.94");
        assertThat(strays(study, wrong.stream())).isEqualTo(wrong);
    }

    @Test
    void aUsersOwnWordsAreLeftAloneEvenWhereTheCatalogueHasThem() {
        Study study = Sheets.start(
                        "mine.calc",
                        Sheets.TEMPLATE
                                + "choice kind: short, long | Kind\ncheck shear: if(kind == short, 0.25, 0.5)\n")
                .described("Height", "Fire is not checked.")
                .with(Translation.LANGUAGE, Language.named("de"));
        assertThat(report(study.withPins(List.of(new Pin("Width", study.design())))))
                .contains(
                        "Height",
                        "Fire is not checked.",
                        "Width",
                        "Design moment",
                        "Bending",
                        "Shear",
                        "short",
                        "0,6 kN/m")
                .anyMatch(line -> line.matches("Die Nachweise sind erfüllt: η = 0,\\d+, maßgebend: bending\\."));
    }

    @Test
    void aUsersOwnTranslationsAreUsed() {
        String sheet =
                Sheets.TEMPLATE + "note: Span {l}, height {h}.\nwords: Span {l}, height {h}. | de: Höhe {h} bei {l}.\n"
                        + "words: Design moment | de: Mein Moment | sl: Moj moment\nwords: My beam | de: Mein Balken\n";
        assertThat(report(Sheets.start("mine.calc", sheet).with(Translation.LANGUAGE, Language.named("de")))
                        .toList())
                .contains("Mein Moment", "Mein Balken", "Höhe 220 mm bei 4 m.", "Bending");
        assertThatThrownBy(() -> Catalogue.sheet("mine.calc", sheet.replace("bei {l}", "hoch")))
                .hasMessageContaining("same symbols");
    }

    @Test
    void theLanguageIsSavedAndSurvivesAnOpenFigure() {
        Study open = Chapter.open(Examples.open("composites"), 1).with(Translation.LANGUAGE, Language.named("sl"));
        Path file = folder.resolve("chapter.yaml");
        StudyFile.save(open, file);
        assertThat(StudyFile.read(file)).isEqualTo(Chapter.closed(open));
        assertThat(StudyFile.read(file).get(Translation.LANGUAGE).code()).isEqualTo("sl");
    }

    @Test
    void aCurvesStyleHoldsInEveryLanguage() {
        Study study = StudyFile.parse("""
                format: 2
                language: de
                model: joist
                curves: {x: span, y: [bending, shear]}
                style: {curves: [{of: Shear, name: Width}]}
                """, "styled.yaml");
        assertThat(painted(Figures.of(study, new Job())))
                .contains("Biegung", "Width")
                .doesNotContain("Schub", "Breite");
    }

    @Test
    void wordLatexAndThePageForStudentsCarryTheLanguage() throws IOException {
        Study study = without(Examples.open("lesson-shear-deformation"), ReportDetails.Section.CHARTS)
                .with(Translation.LANGUAGE, Language.named("sl"));
        Report.write(study, folder.resolve("a.docx"), new Job());
        try (ZipFile word = new ZipFile(folder.resolve("a.docx").toFile())) {
            assertThat(word.getInputStream(word.getEntry("word/styles.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("\"sl-SI\"");
            assertThat(word.getInputStream(word.getEntry("word/document.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Potek izračuna", ">Slika <")
                    .containsPattern("<m:t[^>]*>\\d+,\\d")
                    .doesNotContainPattern("<m:t[^>]*>\\d+\\.\\d");
        }
        Report.write(study, folder.resolve("a.tex"), new Job());
        assertThat(Files.readString(folder.resolve("a.tex")))
                .contains("{\\figurename}{Slika}", "output-decimal-marker={,}");
        Handout.write(study, false, folder.resolve("b.tex"), new Job(), List.of());
        assertThat(Files.readString(folder.resolve("b.tex")))
                .contains("Vprašanje", "Vaš odgovor", "Koliko strig doda povesu?");
        StudentPage.write(study, folder.resolve("a.html"), new Job());
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains("lang=\"sl-SI\"", "Pokaži odgovor", "Korak 1 od", "Koliko strig doda povesu?", "Rešeno.")
                .doesNotContain("{{", "Not yet", "Height");
    }
}
