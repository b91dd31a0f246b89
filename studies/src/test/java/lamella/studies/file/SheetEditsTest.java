package lamella.studies.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamella.engine.model.Check;
import lamella.studies.study.Chapter;
import lamella.studies.study.Lessons;
import lamella.studies.study.Pin;
import lamella.studies.study.PointSet;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.TableMapping;
import lamella.studies.sweep.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is saved opens, and no edit of a sheet deletes anything else. */
class SheetEditsTest {
    private static final Path FILES = Path.of("src/test/resources/edits");

    private static Study reopened(Study study) {
        return StudyFile.parse(StudyFile.text(study), "elsewhere/study.yaml");
    }

    private static Study replaced(Study study, String old, String text) {
        assertThat(Sheets.text(study)).contains(old);
        return SheetEdits.edit(study, Sheets.text(study).replace(old, text));
    }

    /** Numbers in the text stay as they are, since an edited default is meant to replace the setting. */
    private static String mangled(String text, List<String> original, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int place = random.nextInt(lines.size());
        String line = lines.get(place);
        switch (lines.size() < 3 ? 5 : random.nextInt(8)) {
            case 0, 1 -> lines.remove(place);
            case 2 -> lines.set(place, line.replaceFirst("^(\\w+ [\\w-]+):", "$1s:"));
            case 3 ->
                lines.set(place, line.replaceFirst("^check ([\\w-]+):", "value $1: y_" + place + " [mm] = 1 [mm] * "));
            case 4 -> lines.add(random.nextInt(lines.size()), lines.remove(place));
            case 5 -> lines.add(place, original.get(random.nextInt(original.size())));
            case 6 ->
                lines.set(
                        place,
                        line.replaceFirst(
                                "^(\\w+ )(\\w)",
                                "$1" + List.of("A", "-", "č", "x").get(random.nextInt(4)) + "$2"));
            default -> lines.set(place, line + " *");
        }
        return String.join("\n", lines) + "\n";
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void afterRandomEditsEverySaveOpensAndTheFirstTextBringsAllBack(int seed) {
        Study first = StudyFile.read(FILES.resolve("everything.yaml"));
        String text = Sheets.text(first);
        Random random = new Random(seed);
        Study study = first;
        int withLosses = 0;
        for (int edit = 0; edit < 40; edit++) {
            String from = random.nextInt(4) == 0 ? Sheets.text(study) : Sheets.soundText(study.model());
            Study edited = SheetEdits.edit(study, mangled(from, text.lines().toList(), random));
            study = reopened(edited);
            assertThat(study)
                    .withFailMessage(() -> "opens as another:\n" + StudyFile.text(edited))
                    .isEqualTo(edited);
            assertThat(StudyFile.text(SheetEdits.edit(study, text))).isEqualTo(StudyFile.text(first));
            withLosses += SetAside.note(study).isPresent() ? 1 : 0;
        }
        assertThat(withLosses).isGreaterThan(10);
    }

    @Test
    void theStudyOfThatTestUsesEveryKeyOfTheFormat() {
        String text = StudyFile.text(StudyFile.read(FILES.resolve("everything.yaml")));
        assertThat(StudyReader.KEYS)
                .filteredOn(key -> !text.contains("\n" + key + ":"))
                .containsExactlyInAnyOrder("format", "migrated-from", "sheet-draft", "working", "set-aside");
    }

    @Test
    void whatLamella2SavedWithAStaleKeyOpensAndNamesIt() throws IOException {
        String text = Files.readString(FILES.resolve("edit-after-rename.yaml"))
                + "table: {columns: [{heading: H, sets: depth}]}\n";
        Study study = StudyFile.parse(text, "a");
        assertThat(SetAside.note(study).orElseThrow().english()).contains("\"height\", \"depth\"");
        assertThat(replaced(study, "heights:", "height:").get(Starts.FIRST)).containsExactly("height");
        assertThat(replaced(study, "heights:", "depth:").get(TableMapping.SAVED).columns())
                .hasSize(1);
    }

    @Test
    void whatTheUserDoesWhileALineIsAwayStands() {
        Study first = StudyFile.read(FILES.resolve("edit.yaml"));
        Study cut = replaced(first, "check shear: l / (40 * h)\n", "");
        assertThat(cut.points()).isEmpty();
        Target bending = Target.parse("bending", cut.model());
        Study busy = cut.with(cut.design().with("span", "5"))
                .with(cut.views().with(cut.views().curves().withY(List.of(bending))))
                .withPoints(List.of(new PointSet("more", cut.model().scalar("span"), bending, List.of())));
        Study pasted = SheetEdits.edit(busy, Sheets.text(first));
        assertThat(pasted.points()).extracting(PointSet::name).containsExactly("tests", "more");
        assertThat(pasted.views().curves().y()).extracting(Target::fullKey).containsExactly("bending");
        assertThat(pasted.design().settings()).containsEntry("span", "5 m");
        assertThat(SetAside.note(pasted)).isEmpty();
    }

    @Test
    void aPinFindsItsSettingAfterThePinsWereReordered() {
        Study first = StudyFile.read(FILES.resolve("edit.yaml"));
        Study cut = replaced(first, "height:", "depth:");
        Study pasted = replaced(
                cut.withPins(List.of(new Pin("new", cut.design()), cut.pins().get(0))), "depth:", "height:");
        assertThat(pasted.pins())
                .extracting(pin -> pin.design().settings().get("height"))
                .containsExactly("260 mm", "300 mm");
    }

    @Test
    void twoSheetsOfOneNameAreTwoAndEachKeepsItsDraft() {
        Study study = reopened(StudyFile.read(FILES.resolve("figure-sheet/s.yaml")));
        assertThat(study.design().with("span", "8").evaluate().check("bending")).isEqualTo(0.8);
        assertThat(Chapter.open(study, 0).design().with("span", "8").evaluate().check("bending"))
                .isEqualTo(4);
        Study edited = reopened(replaced(replaced(Chapter.open(study, 0), "/ 2 ", "/ 4 "), "l /", "l //"));
        assertThat(edited.model()).isEqualTo(study.model());
        assertThat(Sheets.text(Chapter.open(edited, 0))).contains("l // 4");
        assertThatThrownBy(() -> Sheets.requireSound(edited)).hasMessageContaining("\"revised\" has a fault");
    }

    @Test
    void theFirstKeystrokesOfALineAreNotWhatAFaultKeeps() {
        Study first = StudyFile.read(FILES.resolve("edit.yaml"));
        String line = "\ncheck bearing: 0.5 * V_d";
        Typing typing = new Typing();
        Study study = first;
        for (int end = 1; end <= line.length(); end++) {
            study = typing.type(study, Sheets.text(first) + line.substring(0, end));
        }
        assertThat(study.model().checks()).extracting(Check::key).containsExactly("bending", "shear");
        assertThat(Sheets.text(study)).endsWith("V_d");
    }

    @Test
    void anEditWhileALessonIsTriedKeepsBothItsStartAndTheTrial() {
        Study first = StudyFile.read(FILES.resolve("everything.yaml"));
        Study tried = Lessons.tried(first, first.with(first.design().with("height", "280")));
        Study edited = replaced(tried, "Bending", "Flexure");
        assertThat(edited.design().settings()).containsEntry("height", "280 mm");
        assertThat(reopened(edited).design().settings())
                .isEqualTo(first.design().settings());
        assertThat(edited.lesson()).hasSameSizeAs(first.lesson());
    }
}
