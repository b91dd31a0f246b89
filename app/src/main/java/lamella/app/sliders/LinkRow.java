package lamella.app.sliders;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Steps;
import lamella.app.control.WindowContext;
import lamella.engine.calc.Casual;
import lamella.engine.model.Quantity;
import lamella.studies.file.SheetEdits;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;

/** A parameter that follows a formula: its present value, the formula, and a button that frees it. */
final class LinkRow extends ParameterRow {
    private final Label value = Controls.styled(Controls.caption(""), "value");
    private final Field field;

    LinkRow(WindowContext context, Quantity quantity) {
        super(context, quantity);
        String key = quantity.key();
        String name = Display.inSentence(quantity.label());
        getStyleClass().add("linked");
        value.setId("linked-" + key);
        field = new Field(
                "field-" + key,
                "Formula that the " + name + " follows",
                text -> session.edit(study -> enter(study, quantity(), text)));
        field.getStyleClass().remove("exact");
        Button free = Controls.button(
                "unlink-" + key,
                "Unlink",
                () -> context.attempt(() -> session.edit(study -> SheetEdits.unlink(study, quantity()))));
        Controls.explain(free, () -> "Gives the " + name + " its slider back, at this value.");
        getChildren()
                .addAll(
                        Controls.row(label, value),
                        Controls.row(Controls.growing(field), free),
                        Controls.named(field.problemLabel(), "problem-" + key, "Problem with " + name));
    }

    /** What the text of a parameter's field does: after an equals sign, other parameters link it; a figure sets it. */
    static Study enter(Study study, Quantity quantity, String text) {
        String formula = text.strip().replaceFirst("^=", "");
        if (text.strip().startsWith("=") && Casual.namesAny(formula, study.design())) {
            return SheetEdits.link(study, quantity, formula);
        }
        double figure = Steps.read(quantity, text, study.display());
        Study free = study.model().link(quantity).isPresent() ? SheetEdits.unlink(study, quantity) : study;
        return free.with(free.design().with(free.model().scalar(quantity.key()), figure));
    }

    @Override
    void show(Study study) {
        super.show(study);
        double figure = study.design().get(quantity());
        value.setText(Double.isFinite(figure) ? study.display().show(quantity(), figure) : "no result");
        study.model().link(quantity()).ifPresent(link -> field.show("= " + link.formula()));
    }
}
