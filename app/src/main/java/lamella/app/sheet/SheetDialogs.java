package lamella.app.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Check;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.text.Message;
import lamella.studies.file.SheetEdits;
import lamella.studies.sweep.Display;

/** The dialogs that go with sheets. */
public final class SheetDialogs {
    private record Line(String example, String meaning) {}

    private static final List<Line> LINES = List.of(
            new Line("input span: l = 4 m | Span | 2:8 step 0.5", "A slider"),
            new Line("choice ends: pinned, fixed | Ends", "A list; compare it as ends == fixed"),
            new Line("M [kNm] = q * l^2 / 8 | Moment | Statics", "A step, with its label and clause"),
            new Line("value area: A = b * h | Area", "A step that can be plotted"),
            new Line("check bending: sigma_m / f_m,d | Bending", "A utilisation; sigma is σ"),
            new Line("rule: h <= 8 * b | It is too slender.", "A detailing rule"),
            new Line("valid: l > 2 * h | It is too short.", "Where the method ends"),
            new Line("profile shear: V = q * x | Shear | x = 0:l", "A curve along the member"),
            new Line("when h > 600 [mm]  …  end", "Lines that apply only then"),
            new Line("use timber: C24", "Brings f_m,d, E_0,mean, k_mod and the rest"),
            new Line("design(g, q)  buckling(l, h)  lateral(l, b, h)", "Some of the code's rules; Ctrl+Space has all"),
            new Line("W(b, h) = b * h^2 / 6", "A function of your own"),
            new Line("t = list(40 [mm], 20 [mm])  t(2)  sum(t(i), i, 1, 2)", "A list, an item and a sum"),
            new Line("table size: b [mm], h [mm]  …  end", "A choice whose rows set several symbols"),
            new Line("if(c, a, b)  min(a, b)  sqrt(x)  (d / [mm])^0.8", "Units stand in square brackets"),
            new Line("integral(f, x, a, b)  largest(…)  solve(…)", "Over x from a to b"),
            new Line("node B: l, 0     support B: roller", "A node of a structure; or pin, or fixed"),
            new Line("member beam: A, B | rectangle(b, h) | held 2 [m]", "A member; or bar, hinge B, arc f"),
            new Line("case snow: snow     load snow: beam | q | plan", "A load case, and a load in it"),
            new Line("for i = 1:n  …  end", "Repeats nodes, members and loads"),
            new Line("verify beam     deflection(beam, final)", "The timber checks, and a reading"),
            new Line("part post: column | Columns | times 18", "A model as a part; set post.length = H"),
            new Line("extend: tapered-beam", "Builds on a built-in model; read {span}"),
            new Line("set length = {span} + 2 [m]", "Makes a parameter follow a formula"),
            new Line("## Heading    # comment", "A group of sliders, and a remark"));

    private SheetDialogs() {}

    /** Makes a value or a check from a formula, with no need of the editor. */
    public static void addOutput(WindowContext context) {
        Picker<Boolean> kind = new Picker<Boolean>(
                "output-kind", "Kind of output", check -> check ? "Check, which passes up to 1" : "Value", check -> {});
        kind.show(List.of(false, true), false);
        TextField name = Controls.named(new TextField(), "output-name", "Name");
        TextField formula = Controls.named(new TextField(), "output-formula", "Formula");
        TextField unit = Controls.named(new TextField(), "output-unit", "Unit");
        unit.setPromptText(Words.say("the usual one"));
        unit.disableProperty().bind(kind.valueProperty().isEqualTo(true));
        Design design = context.session().design();
        List<Quantity> numbers = design.model().inputs().stream()
                .filter(design::uses)
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .toList();
        formula.setPromptText(numbers.stream().limit(2).map(Quantity::key).collect(Collectors.joining(" / ")));
        Picker<Declared> insert = new Picker<Declared>(
                "output-insert",
                "Insert a parameter or a result",
                one -> one instanceof Check ? Message.of("Check: {0}", Display.inSentence(one.label())) : one.label(),
                one -> {
                    boolean shadowed = one instanceof Value
                            && design.model().checks().stream()
                                    .anyMatch(check -> check.key().equals(one.key()));
                    formula.appendText(shadowed ? "{values." + one.key() + "}" : one.key());
                });
        insert.show(
                Stream.of(numbers, design.model().checks(), design.model().values())
                        .<Declared>flatMap(List::stream)
                        .filter(design::uses)
                        .toList(),
                null);
        insert.setPromptText(Words.say("a parameter or a result"));
        context.form("Add an output")
                .say(
                        "Name parameters and results by their symbols or keys, and give numbers their units. The output is added to this study's sheet, and plotted.")
                .line("Name", name)
                .line("Formula", formula)
                .line("Insert", Controls.growing(insert))
                .line("Kind", Controls.growing(kind))
                .line("Unit", unit)
                .ask(
                        "Add",
                        () -> context.session()
                                .edit(study -> SheetEdits.addOutput(
                                        study, kind.getValue(), name.getText(), formula.getText(), unit.getText())));
    }

    static void language(WindowContext context) {
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        LINES.forEach(line -> grid.addRow(
                grid.getRowCount(), Controls.styled(new Label(line.example), "typed"), Controls.caption(line.meaning)));
        context.form("How to write a sheet")
                .say("One statement a line, using only what stands above it. Every line is checked for its dimension.")
                .add(grid)
                .offer("Close", List.of());
    }
}
