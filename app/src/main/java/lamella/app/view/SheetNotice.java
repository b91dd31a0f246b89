package lamella.app.view;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.studies.file.SetAside;
import lamella.studies.study.Chapter;

/** Above the figure, for as long as it holds: that the sheet lacks a line that the study refers to. */
final class SheetNotice extends HBox {
    SheetNotice(WindowContext context) {
        getStyleClass().addAll("row", "sheet-notice");
        setMinHeight(USE_PREF_SIZE);
        Label text = Controls.growing(Controls.named(Controls.paragraph(""), "sheet-notice", "State of the sheet"));
        text.setPrefWidth(60);
        Button forget = Controls.button(
                "forget-set-aside", "Forget them", () -> context.session().edit(SetAside::forgotten));
        forget.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(text, forget);
        context.session()
                .follow(study -> List.of(study.get(SetAside.ALL), Chapter.opened(study), study.model()), parts -> {
                    text.setText(SetAside.note(context.session().study())
                            .map(Words::say)
                            .orElse(""));
                    Controls.show(this, !text.getText().isEmpty());
                });
    }
}
