package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.studies.chart.LineChart;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.file.SheetEdits;
import lamella.studies.file.StudyFile;
import lamella.studies.language.DecimalComma;
import lamella.studies.language.Language;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Translation;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Csv;
import lamella.studies.view.Figures;
import lamella.studies.view.Restyling;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named figures, and what their author decides about each. */
class ChapterTest {
    private static final String START = """
        format: 2
        title: Beams
        model: spliced-beam
        settings: {width: 180}
        curves: {x: "height=800:1600", y: joint-bending, family: "span=15/18"}
        """;
    private static final Study STUDY = StudyFile.parse(START + """
            figures:
              - name: slender
                title: "50% & <b>_\\\\input{x}"
                caption: Deeper is better.
                settings: {grade: GL24h}
                style:
                  x: {ratio: span/height, label: Slenderness, from: 12, to: 20}
                  y: {unit: "%", to: 150 %}
                  curves: [{of: l = 15 m, name: short, colour: "#112233", dash: dotted}]
                  legend: on-curves
                  notes: [{text: by table 4.2 at 0.5, x: 14, y: 30 %}]
                  hide: [title, settings, current-design]
                  greyscale: yes
                  decimal: comma
                other-styles:
                  map: {x: {unit: m}}
              - name: moment
                view: profiles
                profiles: {show: moment}
                style: {x: {ratio: x/span}, y: {unit: kNcm}}
              - name: corner
                model: corner-capacity
                lengths: cm
              - from: kristof-64
            report: {project: Hall 2, omit: [working]}
            """, "chapter");

    @TempDir
    Path folder;

    private static TextBoxes painted(Study study) {
        TextBoxes boxes = new TextBoxes();
        new Canvas(boxes, Look.EXPORT).paint(Figures.of(study, new Job()), 700, 480);
        return boxes;
    }

    @Test
    void itSurvivesSavingWhicheverFigureIsOpen() {
        for (int open = -1; open < 4; open++) {
            assertThat(StudyFile.parse(StudyFile.text(Chapter.open(STUDY, open)), "saved"))
                    .isEqualTo(STUDY);
        }
    }

    @Test
    void aFigureFollowsTheStudyButForItsOwnSettings() {
        Study edited = Chapter.open(STUDY, 1);
        Study whole = Chapter.closed(edited.with(edited.design().with("live-load", "7")));
        assertThat(whole.design()).isEqualTo(STUDY.design());
        Study wider = whole.with(whole.design().with("width", "240").with("live-load", "1"));
        assertThat(Chapter.open(wider, 1).design().settings())
                .containsEntry("width", "240 mm")
                .containsEntry("live-load", "7 kN/m");
        assertThat(Chapter.open(wider, 0).design().settings())
                .containsEntry("grade", "GL24h")
                .containsEntry("live-load", "1 kN/m");
    }

    @Test
    void figuresAreCopiedOrderedAndCarriedToAnEditedSheet() {
        Study copied = Chapter.add(Chapter.open(STUDY, 0), Chapter.freeName(STUDY, "slender"));
        assertThat(Styles.of(copied.views()))
                .isEqualTo(Styles.of(Chapter.open(STUDY, 0).views()));
        Study moved = Chapter.edit(copied, figures -> Collections.swap(figures, 1, 2), 2);
        assertThat(Chapter.names(moved)).containsExactly("slender", "moment", "slender-1", "corner", "kristof-64");
        assertThatThrownBy(() -> Chapter.add(STUDY, "Moment")).hasMessageContaining("two figures are called");
        Study extended =
                SheetEdits.edit(moved, "extend: spliced-beam\nvalue twice: y = 2 * {height} | Twice the height\n");
        Study saved = StudyFile.parse(StudyFile.text(extended), "saved");
        assertThat(Chapter.open(saved, 0).design().evaluate().value("twice")).isEqualTo(2240);
    }

    @Test
    void theStyleIsWhatIsPainted() {
        Study slender = Chapter.open(STUDY, 0);
        TextBoxes text = painted(slender);
        assertThat(List.of("Slenderness", "short", "12", "20", "140", "by table 4.2 at 0,5"))
                .allMatch(text::has);
        assertThat(List.of("current design", slender.title(), "22")).noneMatch(text::has);
        assertThat(List.of("0.4", "1.0", "30000")).allMatch(painted(Chapter.open(STUDY, 1))::has);
    }

    @Test
    void theCaptionOfARatioNamesTheRatio() {
        Study slender = Chapter.open(STUDY, 0);
        assertThat(Figures.caption(slender, Figures.of(slender, new Job()))).contains("against ratio l / h.");
        Study slovene = slender.with(Translation.LANGUAGE, Language.named("sl"));
        assertThat(Figures.caption(slovene, Figures.of(slovene, new Job()))).contains("»razmerje l / h«.");
    }

    @Test
    void aLimitOnARatioIsRoundedToTheSideThatPasses() {
        Study slender = Chapter.open(STUDY, 0);
        Figure figure = ((Captioned) Figures.of(slender, new Job())).figure();
        double ratio = Double.parseDouble(((LineChart) figure)
                .markers().stream()
                        .filter(marker -> !marker.label().isEmpty() && marker.style() == 1)
                        .findFirst()
                        .orElseThrow()
                        .label()
                        .toString());
        assertThat(slender.design()
                        .with("height", String.valueOf(18_000 / ratio))
                        .evaluate()
                        .check("joint-bending"))
                .isBetween(0.998, 1.0);
    }

    @Test
    void anAxisLosesItsStyleWithItsMeaning() {
        Study slender = Chapter.open(STUDY, 0);
        Variation width = Variation.all(slender.model().scalar("width"), slender.design());
        FigureStyle style = Styles.of(Restyling.carried(
                slender.views(), slender.views().with(slender.views().curves().withX(width))));
        assertThat(List.of(style.x().label(), style.ratio(), style.y().unit())).containsExactly("", "", "%");
        assertThat(style.notes()).isEmpty();
    }

    @Test
    void theyExportTogetherUnderTheirNamesWithCaptions() {
        Export clean = new Export(Export.USUAL.page(), Csv.COMMA, Framing.AUTOMATIC, Set.of(Export.Finish.CLEAN));
        Bundle.write(STUDY, "beams", folder, List.of(Format.SVG), clean, false, new Job());
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "beams.svg", "slender.svg", "moment.svg", "corner.svg", "kristof-64.svg", "beams-captions.txt");
        assertThat(folder.resolve("beams-captions.txt"))
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(
                        "slender",
                        "Deeper is better. Utilisation η (joint in bending) against ratio l / h. Main settings:",
                        "width b = 180 mm",
                        "moment",
                        "corner",
                        "kristof-64");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        style: {x: {unit: kN}}                   | the x axis: "kN" does not suit an axis in mm
        style: {y: {from: 2, to: 1}}             | the range from 2 to 1 is empty
        style: {x: {ratio: width/span}}          | write height/KEY or KEY/height
        style: {x: {ratio: height/dead-load}}    | are of different kinds
        style: {curves: [{of: a, colour: teal}]} | colour: "teal" is not allowed
        figures: [{name: ../up}]                 | it names the figure's files
        """)
    void aBadStyleIsRefusedByName(String line, String reason) {
        assertThatThrownBy(() -> Figures.of(StudyFile.parse(START + line, "study"), new Job()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theDecimalCommaSparesReferences() {
        assertThat(DecimalComma.in("0.5 m by EN 1995-1-1 6.1.7, (6.17) and table 8.2; η = 1.06."))
                .isEqualTo("0,5 m by EN 1995-1-1 6.1.7, (6.17) and table 8.2; η = 1,06.");
    }

    @Test
    void noColourComesTwice() {
        assertThat(IntStream.range(0, 64).mapToObj(Palette.LIGHT::series)).doesNotHaveDuplicates();
    }
}
