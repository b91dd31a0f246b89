package lamella.app.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;
import lamella.studies.study.Chapter;
import lamella.studies.view.CombinedKind;

/** The controls of the Combined view: how the figures are laid out, and which. */
final class CombinedBar extends Bar {
    CombinedBar(WindowContext context) {
        super(context);
        Picker<CombinedKind.Layout> layout = new Picker<CombinedKind.Layout>(
                        "combined-layout",
                        "Layout",
                        CombinedBar::name,
                        chosen -> use(views -> views.with(CombinedKind.LAYOUT, chosen)))
                .wide(14);
        Button figures = Controls.button("combined-figures", "Figures…", this::choose);
        getChildren().addAll(figures, Controls.captioned("as", layout));
        session.follow(study -> List.of(study.views(), Chapter.names(study)), parts -> {
            layout.show(List.of(CombinedKind.Layout.values()), session.views().get(CombinedKind.LAYOUT));
            figures.setDisable(CombinedKind.offered(session.study()).isEmpty());
        });
    }

    private static String name(CombinedKind.Layout layout) {
        return switch (layout) {
            case PANELS -> "panels side by side";
            case STACKED -> "panels one below the other";
            case ONE_CHART -> "curves in one chart";
        };
    }

    private void choose() {
        List<String> chosen = new ArrayList<>(CombinedKind.chosen(session.study()));
        VBox boxes = Controls.styled(new VBox(), "form");
        for (String name : CombinedKind.offered(session.study())) {
            CheckBox box = Controls.check("combined-" + name, Words.own(name), chosen.contains(name), on -> {
                chosen.remove(name);
                chosen.addAll(on ? List.of(name) : List.of());
            });
            box.setMnemonicParsing(false);
            boxes.getChildren().add(box);
        }
        ScrollPane scroll = Controls.growing(Controls.scrolling(boxes));
        scroll.setPrefViewportHeight(220);
        context.form("Figures to combine")
                .say("They are lettered in the order in which you tick them.")
                .add(scroll)
                .ask("Apply", () -> {
                    if (chosen.isEmpty()) {
                        throw InputException.of("tick at least one figure");
                    }
                    use(views -> views.with(Chapter.COMBINED, List.copyOf(chosen)));
                });
    }
}
