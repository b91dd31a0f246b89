package lamella.app.view;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.WindowContext;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Charts;
import lamella.studies.figure.Amount;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Span;
import lamella.studies.study.Styles;
import lamella.studies.typeset.WorkingFigure;
import org.jspecify.annotations.Nullable;

/** What a right click on the figure offers for the place under the pointer. */
record ChartMenu(WindowContext context, FigurePane pane) {
    void install() {
        ContextMenu menu = new ContextMenu();
        pane.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(items(event.getX() / pane.scale(), event.getY() / pane.scale()));
            menu.show(pane, event.getScreenX(), event.getScreenY());
        });
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    }

    private List<MenuItem> items(double x, double y) {
        if (pane.shown().get().figure() instanceof WorkingFigure working) {
            WorkingFigure.Place place = working.at(pane.getWidth() / pane.scale(), y + pane.scrolled());
            return Stream.concat(
                            place.step().stream().flatMap(step -> WorkingBar.items(context, "step", List.of(step))),
                            place.group().stream()
                                    .flatMap(group -> WorkingBar.items(context, "check", WorkingBar.steps(group))))
                    .toList();
        }
        return pane.probe().plotArea().filter(area -> area.contains(x, y)).stream()
                .map(area -> Controls.item("pin-note", "Pin a note here…", () -> pinNote(x, y, area)))
                .toList();
    }

    private void pinNote(double x, double y, Rectangle2D area) {
        FigureStyle style = Styles.of(context.session().views());
        List<Axis> axes = Charts.axes(pane.shown().get().figure());
        Framing point = pane.probe().framing(new Rectangle2D.Double(x, y, 0, 0));
        Framing whole = pane.probe().framing(area);
        Amount across = place(point.x(), whole.x(), axes.get(0).styled(style.x()));
        Amount up = place(point.y(), whole.y(), axes.get(1).styled(style.y()));
        TextField words = Controls.named(new TextField(), "note-text", "Note");
        context.form("Pin a note")
                .line("Note", words)
                .ask(
                        "Pin",
                        () -> context.session()
                                .edit(study -> words.getText().isBlank()
                                        ? study
                                        : Styles.edit(
                                                study,
                                                old -> old.withNotes(Stream.concat(
                                                                old.notes().stream(),
                                                                Stream.of(new FigureStyle.Note(
                                                                        words.getText(), across, up)))
                                                        .toList()))));
    }

    private static Amount place(@Nullable Span point, @Nullable Span whole, Axis axis) {
        return Amount.pointed(
                Objects.requireNonNull(point).from(),
                Objects.requireNonNull(whole).length(),
                axis.unit());
    }
}
