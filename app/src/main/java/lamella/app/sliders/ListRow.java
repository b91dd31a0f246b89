package lamella.app.sliders;

import javafx.scene.control.Label;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Parameter;
import lamella.studies.study.Study;

/** A parameter that is typed as a list. */
final class ListRow extends ParameterRow {

    private final Field field;

    ListRow(WindowContext context, Parameter parameter) {
        super(context, parameter);

        field = new Field(
                "field-" + parameter.key(),
                parameter.label(),
                text -> session.edit(study -> study.with(study.design().with(parameter(), text, Words.notation()))));
        field.getStyleClass().remove("exact");
        getChildren()
                .addAll(
                        label,
                        Controls.row(Controls.growing(field), Controls.styled(new Label("m"), "unit")),
                        field.problemLabel());
    }

    @Override
    void show(Study study) {
        super.show(study);
        field.show(Words.figures(study.design().text(parameter())));
    }
}
