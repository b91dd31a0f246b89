package lamella.app.sliders;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Steps;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.calc.Casual;
import lamella.engine.model.Quantity;
import lamella.engine.text.Message;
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
                Message.of("Formula that the {0} follows", name),
                text -> session.edit(study -> enter(study, quantity(), text)));
        field.getStyleClass().remove("exact");
        Button free = Controls.button(
                "unlink-" + key,
                "Unlink",
                () -> context.attempt(() -> session.edit(study -> SheetEdits.unlink(study, quantity()))));
        Controls.explain(free, () -> Message.of("Gives the {0} its slider back, at this value.", name));
        getChildren()
                .addAll(
                        Controls.row(label, value),
                        Controls.row(Controls.growing(field), free),
                        Controls.named(field.problemLabel(), "problem-" + key, Message.of("Problem with {0}", name)));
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
        value.setText(Words.say(Double.isFinite(figure) ? study.display().show(quantity(), figure) : "no result"));
        study.model().link(quantity()).ifPresent(link -> field.show("= " + link.formula()));
    }
}
