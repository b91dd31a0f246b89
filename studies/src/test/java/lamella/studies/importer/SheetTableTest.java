package lamella.studies.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lamella.engine.Catalogue;
import lamella.studies.file.SheetEdits;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTableTest {
    private static final String SHEET = "title: Sizes\nvalue area: A = b * h\n";

    private static double area(Study study, String size) {
        return study.design().with("size", size).evaluate().value("area");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name\tb [cm]\th [mm]\n80x200\t8\t200\n100x240\t10,5\t240\n",
                "Stock of May\n\nname;b (cm);maker;h in mm\r\n80x200;8;Hoja;200\r\n100x240;10,5;Hoja;240\r\n",
                "name,b,h\n,cm,mm\n80x200,8,200\n100x240,10.5,240\n"
            })
    void aSpreadsheetsTableBecomesAChoiceAboveTheLinesThatReadIt(String cells) {
        Study study =
                SheetEdits.addTable(Sheets.start("a.calc", SHEET), SheetTable.pasted("size", cells, remark -> {}));
        assertThat(area(study, "80x200")).isEqualTo(16_000);
        assertThat(area(study, "100x240")).isEqualTo(25_200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name;b [mm]~A;1.250 | ambiguous",
                "name;b [mm]~A;80~B;n/a | line 3: b: \"n/a\" is not a number",
                "A;80~B;100 | heading",
                "name;b [furlong]~A;80 | furlong"
            })
    void aTableInDoubtIsRefused(String cells, String reason) {
        assertThatThrownBy(() -> SheetEdits.addTable(
                        Sheets.start("a.calc", SHEET),
                        SheetTable.pasted("size", cells.replace('~', '\n'), remark -> {})))
                .hasMessageContaining(reason);
    }

    @Test
    void rowsPastedIntoTheTextMayBringTheirHeadingsIfThoseAgree() {
        String text = "table size: b [mm], h [mm]\nname\tb [mm]\th\nsmall\t80\t200\nend\nvalue area: A = b * h\n";
        assertThat(area(Sheets.start("a.calc", text), "small")).isEqualTo(16_000);
        assertThatThrownBy(() -> Catalogue.sheet("a", text.replace("\tb [mm]", "\tb [cm]")))
                .hasMessageContaining("make them agree");
    }
}
