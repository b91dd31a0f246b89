package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.file.SheetEdits;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalfWrittenTest {
    private static final String BEAM = """
            use timber: C24
            input span: l = 4 m | Span | 2:8
            node A: 0, 0
            node B: l, 0
            support A: fixed
            member beam: A, B | rectangle(100 [mm], 200 [mm])
            case dead: permanent | weight
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "member post: B,",
                "x = 2 *\nnode D: x, 0\nmember far: C, D | rectangle(x, x)",
                "for i = 1:3",
                "load dead: beam | 3 [kN/"
            })
    void drawsTheLinesThatCanBeReadWithTheSlidersAsTheyStandAndNoResult(String unfinished) {
        Study sound = Sheets.start("mine.calc", BEAM + "verify beam\n");
        assertThat(HalfWritten.of(sound)).isEmpty();
        Study typed = SheetEdits.edit(
                sound.with(sound.design().with("span", "7")),
                BEAM + "node C: l, 2 [m]\nmember arm: B, C | rectangle(100 [mm], 200 [mm])\n" + unfinished
                        + "\nverify beam\n");
        List<Element.Target> members = ((SketchFigure)
                        ((Captioned) HalfWritten.of(typed).orElseThrow()).figure())
                .elements().stream()
                        .filter(Element.Target.class::isInstance)
                        .map(Element.Target.class::cast)
                        .filter(target -> target.outline().size() > 2)
                        .toList();
        assertThat(members).extracting(Element.Target::line).containsExactly(6, 9);
        assertThat(members).allMatch(member -> member.readout().size() == 1);
        assertThat(members.get(0).outline()).extracting(Point::x).contains(6900.0, 7100.0);
    }

    @Test
    void aSheetWithNoStructureHasNone() {
        assertThat(HalfWritten.of(Sheets.start("mine.calc", Sheets.TEMPLATE + "x = 2 *\n")))
                .isEmpty();
    }
}
