package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import lamella.app.sheet.SheetDialogs;
import lamella.engine.Catalogue;
import lamella.engine.quantity.Numbers;
import lamella.studies.study.Sheets;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class SheetsTest extends WindowCase {
    private CodeArea text() {
        return node("sheet-text", CodeArea.class);
    }

    private String underlined() {
        return IntStream.range(0, text().getLength())
                .filter(at -> text().getStyleOfChar(at).contains("calc-fault"))
                .mapToObj(at -> text().getText(at, at + 1))
                .collect(Collectors.joining());
    }

    private List<String> labels(String query) {
        return lookup(query).queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }

    @Test
    void aSheetIsTypedMendedAndDragged() {
        open(Sheets.start("tie.calc", ""));
        press("sheet-text");
        write("input force: F = 30 kN", 0).type(KeyCode.ENTER).write("check tie: F / 60 [kNm]", 0);
        until("the fault", () -> underlined().equals("F / 60 [kNm]"));
        assertThat(read(() -> labels("#sheet-faults .problem")))
                .singleElement()
                .asString()
                .startsWith("Line 2: a check is a utilisation");

        type(KeyCode.LEFT, KeyCode.BACK_SPACE);
        until(
                "the verdict",
                () -> verdict().equals("0.50 passes") && underlined().isEmpty());
        until("the margin", () -> labels(".line-result").contains("0.500 passes"));
        untilIdle();
        drag(thumb("force")).dropBy(-40, 0);
        until(
                "the margin to follow",
                () -> setting("force") < 29_000
                        && labels(".line-result").contains(Numbers.fixed(setting("force") / 60_000, 3) + " passes"));

        // A new fault puts the verdict out of date, and undo takes it back.
        interact(() -> text().appendText(" + F"));
        until("the second fault", () -> underlined().equals("F"));
        assertThat(read(this::verdict)).isEqualTo("Out of date");
        assertThat(read(() -> session.changed().get())).isTrue();
        interact(session::undo);
        until(
                "the sound text",
                () -> text().getText().endsWith("60 [kN]") && underlined().isEmpty());
    }

    @Test
    void tabCompletesASymbolFromItsLatinName() {
        open(Sheets.start("beam.calc", Sheets.TEMPLATE));
        press("show-sheet");
        press("sheet-text");
        interact(() -> text().moveTo(text().getLength()));
        write("y = sig", 0);
        until("the offer", () -> labels("#completion .typed").contains("σ_m,d"));
        type(KeyCode.TAB);
        assertThat(read(() -> Sheets.text(session.study()))).endsWith("y = σ_m,d");
    }

    @Test
    void aFieldTakesArithmeticAndALink() {
        open("model: tapered-beam");
        enter("field-span", "36/2 - 0,4");
        assertThat(read(() -> setting("span"))).isEqualTo(17_600);
        enter("field-length", "= span + 2 m");
        until("the link", () -> labels("#linked-length").equals(List.of("19.6 m")));
        enter("field-span", "20");
        until("it to follow", () -> labels("#linked-length").equals(List.of("22 m")));
        press("unlink-length");
        assertThat(read(() -> setting("length"))).isEqualTo(22_000);
        assertThat(read(() -> session.study().model())).isEqualTo(Catalogue.model("tapered-beam"));
    }

    @Test
    void anOutputIsAddedWithoutTheEditorAndAMemberIsCopiedIntoIt() {
        open("model: joist");
        interact(() -> SheetDialogs.addOutput(workbench.context()));
        interact(() -> {
            node("output-name", TextField.class).setText("Span over height");
            node("output-formula", TextField.class).setText("l / h");
        });
        press("form-ok");
        until("its curve", () -> chart().shown().get().figure().data().header().contains("span-over-height"));

        open("model: column");
        press("show-sheet");
        press("copy-sheet");
        until("the text", () -> text().getText().startsWith("title: Column"));
    }
}
