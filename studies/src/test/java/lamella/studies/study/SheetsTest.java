package lamella.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Status;
import lamella.engine.quantity.Notation;
import lamella.studies.Toys;
import lamella.studies.file.SheetEdits;
import lamella.studies.file.StudyFile;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Summary;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
    @TempDir
    Path folder;

    private static Study beam() {
        return Sheets.start("beam.calc", Sheets.TEMPLATE);
    }

    private static Study replaced(Study study, String old, String text) {
        return SheetEdits.edit(study, Sheets.text(study).replace(old, text));
    }

    private static Study reopened(Study study) {
        return StudyFile.parse(StudyFile.text(study), "elsewhere/study.yaml");
    }

    @Test
    void anEditKeepsWhatTheUserHasSetAndTakesAnEditedDefault() {
        Study set = beam().with(beam().design().with("span", "5").with("grade", "C30"));
        Study pinned = set.withPins(List.of(new Pin("Deep", set.design().with("height", "300"))))
                .with(set.views()
                        .with(set.views()
                                .curves()
                                .withX(Variation.parse("width=50:90", set.design(), Notation.UNKNOWN))));
        Study edited = replaced(pinned, "g = 0.6 kN/m", "g = 1 kN/m");
        assertThat(edited.design().settings())
                .containsEntry("span", "5 m")
                .containsEntry("grade", "C30")
                .containsEntry("dead-load", "1 kN/m");
        assertThat(edited.pins().get(0).design()).isEqualTo(edited.design().with("height", "300"));
        assertThat(edited.views().curves().x().text()).isEqualTo("width=50 mm:90 mm");
        assertThat(replaced(edited, "input width:", "input breadth:")
                        .views()
                        .curves()
                        .x()
                        .parameter()
                        .key())
                .isEqualTo("span");
    }

    @Test
    void aFaultKeepsTheLastSoundVersionAndBothAreSaved() {
        Study faulty = replaced(beam(), "/ 8", "/ 8 + l\t ");
        assertThat(faulty.model()).isEqualTo(beam().model());
        assertThat(Sheets.text(faulty)).contains("+ l");
        assertThat(reopened(faulty)).isEqualTo(faulty);
        assertThat(replaced(faulty, " + l\t ", "")).isEqualTo(beam());
        Study blank = Sheets.start("blank.calc", "");
        assertThat(reopened(blank)).isEqualTo(blank);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1250"})
    void aStudyFindsItsSheetBesideItAndCarriesItFromThenOn(String encoding) throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("beam.calc"),
                Sheets.TEMPLATE.replace("My beam", "Čelni nosilec").replace("\n", "\r\n"),
                Charset.forName(encoding));
        Study study = StudyFile.read(
                Files.writeString(folder.resolve("a.yaml"), "format: 2\nmodel: beam.calc\nsettings: {span: 3}"));
        Files.delete(sheet);
        assertThat(study.title()).isEqualTo("Čelni nosilec");
        assertThat(reopened(study)).isEqualTo(study);
        assertThat(StudyFile.text(study)).contains("sheet: |\n  title: Čelni nosilec\n");
    }

    @Test
    void aLinkAndAnOutputExtendABuiltInModelAndUnlinkingLeavesNoTrace() {
        Study roof = Study.of(Catalogue.model("tapered-beam").defaults().with("span", "18"));
        Quantity length = (Quantity) roof.model().scalar("length");
        Study linked = SheetEdits.link(roof, length, "span + 2 m");
        assertThat(linked.design().with("span", "20").get(length)).isEqualTo(22_000);
        assertThat(reopened(linked)).isEqualTo(linked);
        assertThat(SheetEdits.unlink(linked, length).design())
                .isEqualTo(roof.design().with("length", "20"));
        assertThatThrownBy(() -> SheetEdits.link(roof, length, "span + 2")).hasMessageContaining("of one kind");
        assertThatThrownBy(() -> SheetEdits.link(roof, length, "span - 30 m")).hasMessageContaining("not allowed");

        Study more = SheetEdits.addOutput(linked, false, "Slenderness", "l / h_0", "");
        assertThat(more.views().curves().y().get(0).reading(more.design(), 0).y())
                .isEqualTo(18_000.0 / 960);
    }

    @Test
    void aCopyOfAShippedMemberGivesItsFigures() {
        Study joist = Study.of(Catalogue.model("joist").defaults().with("span", "5"));
        Study copy = SheetEdits.copy(joist);
        assertThat(Sheets.isOwn(copy.model())).isTrue();
        assertThat(copy.design().evaluate().utilisation())
                .isEqualTo(joist.design().evaluate().utilisation());
        assertThat(StudyFile.text(joist)).doesNotContain("sheet:");
    }

    /** The second grid has so many stretches that threads take whole ones; in both, figures fall below 0 and overflow. */
    @ParameterizedTest
    @ValueSource(strings = {"x=-2:9:7 y=-3:3:41 z=0:800:31 w=1:4:4", "w=1:4:3 x=-2:9:2 y=-3:3:301 z=0:800:250"})
    void blocksKeepNothingStaleAsTheOuterAxesMove(String varied) {
        Design design = Catalogue.sheet("stale", """
                input x: x = 1 | X | -2:9
                input y: y = 1 | Y | -3:3
                input z: z = 1 | Z | -1:800
                input w: w = 1 | W | 1:4
                a = (y + 1) * (y - 2) / (w + 2) + exp(z) / exp(z - 1)
                b = (x - w) * (y * z + 3) / (1 + y^2) - sqrt(z) * x
                rule: b < 40
                check first: (a * x + 7) / 20
                check second: abs(b) / (w * 90) + max(y, x) / 10
                check third: w / 9
                """).defaults();
        Grid grid = new Grid(design, Toys.vary(design, varied.split(" ", -1)), 0);
        Map<String, Long> single = new TreeMap<>();
        grid.run(
                0,
                grid.size(),
                List.of(Target.GOVERNING),
                new Job(1),
                () -> single,
                (counts, index, inputs, evaluator, status) -> {
                    counts.merge(status.key(), 1L, Long::sum);
                    counts.merge("rule", status != Status.INVALID && evaluator.breaksRule() ? 1L : 0L, Long::sum);
                });
        assertThat(single.values()).hasSize(4).allMatch(count -> count > 100);
        for (int threads : List.of(1, 3)) {
            Summary blocks = Summary.of(grid, Target.GOVERNING, new Job(threads));
            assertThat(Map.of(
                            "pass",
                            blocks.passing(),
                            "fail",
                            blocks.failing(),
                            "invalid",
                            blocks.invalid(),
                            "rule",
                            blocks.breakingRules()))
                    .isEqualTo(single);
        }
    }

    /** Extending a model changes none of its figures, but makes a sweep take its designs one by one. */
    @ParameterizedTest
    @ValueSource(strings = {"utilisation", "notch", "values.deflection", "bending-strength"})
    void blocksCountAndMapAsSingleDesignsDo(String output) {
        List<Summary> counts = new ArrayList<>();
        List<List<Object>> maps = new ArrayList<>();
        for (Model model : List.of(Catalogue.model("joist"), Catalogue.sheet("same", "extend: joist"))) {
            Design design = model.defaults()
                    .with("vibration", "off")
                    .with("tables", "legacy")
                    .with("size-factor", "on")
                    .with("buckling-length", "3");
            Target target = Target.parse(output, model);
            List<Variation> axes = Toys.vary(
                    design, "span=0.5:8:3", "height=100:1300:41", "notch-depth=0:150:31", "grade=C24,GL24h,GL30h");
            counts.add(Summary.of(new Grid(design, axes, 0), target, new Job()));
            Surface map = new Plane(axes.get(1), axes.get(2), target, false).compute(design, Detail.FULL, new Job());
            maps.add(IntStream.range(0, 41 * 31)
                    .<Object>mapToObj(cell -> Arrays.asList(
                            map.exists(cell),
                            map.figure(cell),
                            map.breaksRule(cell),
                            map.utilisation(cell),
                            map.governing(cell)))
                    .toList());
        }
        assertThat(counts.get(0)).isEqualTo(counts.get(1));
        assertThat(counts.get(0).reasons()).hasSize(3);
        assertThat(counts.get(0).breakingRules()).isPositive();
        assertThat(maps.get(0)).isEqualTo(maps.get(1));
    }

    @Test
    void theSheetsOfTheManualAreSound() throws IOException {
        for (String page : List.of("../README.md", "../docs/first-sheet.md", "../docs/sheets.md")) {
            List<String> sheets = Pattern.compile("(?s)```calc\n(.*?)```")
                    .matcher(Files.readString(Path.of(page)))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(sheets)
                    .as(page)
                    .isNotEmpty()
                    .allSatisfy(text -> assertThat(Catalogue.sheet(page, text)
                                    .defaults()
                                    .evaluate()
                                    .status())
                            .isNotEqualTo(Status.INVALID));
        }
    }
}
