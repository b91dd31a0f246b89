package lamella.studies.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.Catalogue;
import lamella.engine.calc.Calc;
import lamella.engine.calc.Casual;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.file.StudyFile;
import lamella.studies.importer.CheckedTable;
import lamella.studies.importer.MappedTable;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.Settings;
import lamella.studies.study.TableMapping;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input of every kind is refused in the reader's language. */
class FaultsTest {
    /** Words that an English sentence can hardly do without, and that are no key, keyword, Slovene or German. */
    private static final Pattern ENGLISH = Pattern.compile(
            "(?i)\\b(the|is|are|must|cannot|needs|has|takes|of|with|write|choose|give|did|this|it|but|allowed|too)\\b");

    private static final List<Message> FAULTS = new ArrayList<>();

    private static Message fault(Executable bad) {
        return assertThrows(InputException.class, bad).message();
    }

    private static String said(String code, Message fault) {
        return new Translator(Language.named(code), "", false, Set.of()).say(fault);
    }

    @BeforeAll
    static void provoke(@TempDir Path folder) throws IOException {
        Design joist = Catalogue.model("joist").defaults();
        for (String setting : List.of("span=-1", "span=x", "span=4 kN", "span=1,000", "spn=4", "grade=oak", "span")) {
            FAULTS.add(fault(() -> Settings.apply(joist, List.of(setting))));
        }
        for (String study : List.of(
                "",
                "format: 99",
                "format: 3",
                "format: 3\nmodel: jost",
                "format: 3\nmodel: joist\nview: curvs",
                "format: 3\nmodel: joist\ntitel: A",
                "format: 3\nmodel: joist\nsettings: {span: [1, 2]}")) {
            FAULTS.add(fault(() -> StudyFile.read(Files.writeString(folder.resolve("a.yaml"), study))));
        }
        for (String table : List.of("", "a,b\n1,2", "span,span\n1,2", "span [kN]\n4", "span,hieght\n4,200")) {
            FAULTS.add(fault(() -> new CheckedTable(
                    new MappedTable(new TableRequest(
                            joist,
                            Set.of(),
                            Files.writeString(folder.resolve("a.csv"), table),
                            null,
                            "",
                            new TableMapping(List.of(), Notation.UNKNOWN, ""),
                            TableRequest.Front.WINDOW)),
                    false)));
        }
        FAULTS.add(fault(() -> WholeFile.requireWritable(folder)));
        FAULTS.add(fault(() -> Ceiling.CURVES.require(1000)));
        FAULTS.add(fault(() -> Casual.arithmetic("2 * x", Unit.M)));
        Random random = new Random(1);
        for (String model : List.of("joist", "truss")) {
            List<String> lines;
            try (InputStream in = Calc.class.getResourceAsStream(model + Calc.ENDING)) {
                lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
            }
            for (int round = 0; round < 40; round++) {
                String slips = lines.stream().map(line -> slipped(line, random)).collect(Collectors.joining("\n"));
                Calc.read("a.calc", slips, Catalogue::model).faults().forEach(fault -> FAULTS.add(fault.said()));
            }
        }
    }

    /** One line in five has a wrong character. */
    private static String slipped(String line, Random random) {
        int end = line.split("[|#]", -1)[0].length();
        if (end == 0 || random.nextInt(5) > 0) {
            return line;
        }
        int at = random.nextInt(end);
        return line.substring(0, at) + "x1 ,+*(:;=".charAt(random.nextInt(10)) + line.substring(at + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sl", "de"})
    void noFaultHasAnEnglishWord(String code) {
        assertThat(FAULTS.stream().map(Message::template).distinct()).hasSizeGreaterThan(40);
        assertThat(FAULTS.stream()
                        .map(fault -> said(code, fault))
                        .filter(text -> ENGLISH.matcher(text.replaceAll("\"[^\"]*\"", ""))
                                .find())
                        .distinct())
                .isEmpty();
    }

    @Test
    void aLimitTakesTheDecimalCommaAndWhatWasTypedStays() {
        Quantity gap = Quantity.of("gap", "g", "Gap", Unit.M).atLeast(0.5);
        Message fault = fault(() -> gap.read("0.25", Notation.UNKNOWN));
        assertThat(fault.english()).isEqualTo("gap: \"0.25\" is not allowed; it must be at least 0.5 m");
        assertThat(said("sl", fault)).isEqualTo("gap: \"0.25\" ni dovoljeno; dovoljeno je: najmanj 0,5 m");
    }

    @Test
    void aKindOfQuantityIsNamedInTheLanguage() {
        Message fault = Calc.read("a.calc", "value x: x = 1 [m] + 1 [kN]", Catalogue::model)
                .faults()
                .get(0)
                .said();
        assertThat(said("sl", fault)).contains("je sila", "pa dolžina");
        assertThat(said("de", fault)).contains("Typ Kraft", "Typ Länge");
    }
}
