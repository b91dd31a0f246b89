package lamella.app.view;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import lamella.app.control.Clipboards;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.studies.figure.Figure;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.view.Figures;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Job;

/** Beside the tabs: it goes through the study's named figures, and adds, copies, orders and styles them. */
final class ChapterBar extends HBox {
    private record Item(int index, Object name) {}

    private final WindowContext context;
    private final Session session;
    private final ViewArea views;

    ChapterBar(WindowContext context, ViewArea views) {
        this.context = context;
        session = context.session();
        setMinWidth(USE_PREF_SIZE);
        this.views = views;
        getStyleClass().add("row");
        Picker<Item> picker = new Picker<Item>(
                "figure", "Figure", Item::name, item -> context.attempt(() -> session.showFigure(item.index)));
        picker.setStyle("-fx-pref-width: 10.5em;");
        MenuItem add = Controls.item("figure-add", "Add as a figure", this::add);
        MenuItem style = Controls.item("figure-style", "Style…", () -> StyleDialog.open(context, views.figure()));
        MenuItem caption = Controls.item("figure-caption", "Copy caption", this::copyCaption);
        MenuItem earlier = Controls.item("figure-earlier", "Move earlier", () -> move(-1));
        MenuItem later = Controls.item("figure-later", "Move later", () -> move(1));
        MenuItem remove = Controls.item("figure-remove", "Remove", this::remove);
        MenuButton more = Controls.named(
                new MenuButton(Words.say("Figure"), null, style, caption, add, earlier, later, remove),
                "figure-menu",
                "Style, keep or arrange the figure");
        Controls.explain(
                more,
                () ->
                        "A named figure keeps this view with its settings and style. While one is open, changes go to it alone.");
        getChildren().addAll(picker, more);
        session.follow(
                study -> List.of(
                        Chapter.names(study),
                        Chapter.opened(study),
                        study.views().shown()),
                parts -> {
                    List<String> names = Chapter.names(session.study());
                    int open = Chapter.opened(session.study());
                    List<Item> items = IntStream.range(-1, names.size())
                            .mapToObj(i ->
                                    new Item(i, i < 0 ? "The study itself" : Words.own((i + 1) + "  " + names.get(i))))
                            .toList();
                    picker.show(items, items.get(open + 1));
                    add.setText(Words.say(open < 0 ? "Add as a figure" : "Duplicate"));
                    Controls.show(picker, !names.isEmpty());
                    Stream.of(earlier, later, remove).forEach(item -> item.setVisible(open >= 0));
                    earlier.setDisable(open <= 0);
                    later.setDisable(open == names.size() - 1);
                    caption.setDisable(!ViewKind.of(session.study()).isChart());
                    style.setDisable(!ViewKind.of(session.study()).isChart() && open < 0);
                });
    }

    private void add() {
        int open = Chapter.opened(session.study());
        String stem = open < 0 ? "figure" : Chapter.names(session.study()).get(open);
        context.attempt(() -> session.edit(study -> Chapter.add(study, Chapter.freeName(study, stem))));
    }

    private void move(int by) {
        int open = Chapter.opened(session.study());
        session.edit(study -> Chapter.edit(study, figures -> Collections.swap(figures, open, open + by), open + by));
    }

    private void remove() {
        int open = Chapter.opened(session.study());
        session.edit(study -> Chapter.edit(study, figures -> figures.remove(open), open - 1));
    }

    private void copyCaption() {
        Study study = session.study();
        Function<Job, Figure> figure = views.figure();
        context.activity().start(job -> Figures.caption(study, figure.apply(job)), text -> {
            Clipboards.copyProse(text);
            context.messages().tell("Copied the caption.");
        });
    }
}
