package lamella.app.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import lamella.app.control.ColumnChooser;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import lamella.studies.importer.MeasuredTable;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.study.TableMapping;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Variation;
import lamella.studies.view.FitKind;
import org.jspecify.annotations.Nullable;

/** Brings measured points into the study. Unless the table's headings leave no doubt, it asks what each column holds. */
public final class PointsDialog {
    private record Read(PointSet set, List<Message> remarks) {}

    private static final int MOST_CHOOSERS = 40;

    private final WindowContext context;
    private final Study study;
    private final GridPane choosers = Controls.styled(new GridPane(), "column-choosers");
    private List<TableMapping.Column> said = List.of();
    private @Nullable MeasuredTable shown;

    private PointsDialog(WindowContext context) {
        this.context = context;
        study = context.session().study();
    }

    public static void choose(WindowContext context) {
        context.chooser()
                .open(
                        Words.say("Import measured points"),
                        Words.say("Tables"),
                        List.of("csv", "xlsx", "ods", "tsv", "txt"))
                .ifPresent(file -> open(context, file));
    }

    public static void open(WindowContext context, Path file) {
        PointsDialog dialog = new PointsDialog(context);
        context.activity()
                .start(
                        job -> MeasuredTable.of(file, dialog.study.views().curves(), dialog.study.design(), List.of()),
                        table -> {
                            if (table.isPlain()) {
                                context.activity().start(job -> read(table), dialog::add);
                            } else {
                                dialog.ask(table);
                            }
                        });
    }

    private static Read read(MeasuredTable table) {
        List<Message> remarks = new ArrayList<>();
        return new Read(table.points(remarks::add), remarks);
    }

    private void ask(MeasuredTable first) {
        show(first.saying(said));
        ScrollPane scroll = Controls.growing(Controls.scrolling(choosers));
        scroll.setFitToWidth(false);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        scroll.setPrefViewportWidth(Math.min(840, 200 * Math.max(3, first.width())));
        scroll.setPrefViewportHeight(200);
        context.form("Import measured points")
                .say("Choose the column of the input and that of the output.")
                .add(scroll)
                .ask("Import", () -> add(read(Objects.requireNonNull(shown))));
    }

    private void show(MeasuredTable table) {
        shown = table;
        choosers.getChildren().clear();
        Map<String, Object> labels = new LinkedHashMap<>();
        table.roles()
                .forEach(
                        role -> labels.put(role.key(), role.output() == null ? role.label() : Bar.name(role.output())));
        for (int column = 0; column < Math.min(MOST_CHOOSERS, table.width()); column++) {
            int own = column;
            Optional<MeasuredTable.Binding> binding = table.bindings().stream()
                    .filter(bound -> bound.column() == own)
                    .findFirst();
            ColumnChooser chooser = new ColumnChooser(
                    column,
                    table.address(column),
                    List.copyOf(labels.keySet()),
                    key -> labels.getOrDefault(key, Words.own(key)),
                    binding.map(bound -> bound.role().key()).orElse(""),
                    this::say);
            binding.filter(bound -> !(bound.role().input() instanceof Choice<?>))
                    .ifPresent(bound -> {
                        chooser.askUnit(
                                bound.role().key(), bound.role().unit().unit(), table.unit(bound), bound.sign());
                        chooser.askSign(bound.role().key(), bound.unit(), bound.sign(), "");
                    });
            chooser.placeIn(choosers, table.firstRows());
        }
    }

    private void say(TableMapping.Column column) {
        said = new TableMapping(said, Notation.UNKNOWN, "").with(column).columns();
        context.attempt(() -> show(Objects.requireNonNull(shown).saying(said)));
    }

    /** The study's views, with curves on which the points show. */
    private static Views showing(Study now, PointSet set) {
        Curves curves = now.views().curves();
        Curves across = curves.x().parameter().equals(set.x())
                ? curves
                : curves.withX(Variation.all(set.x(), now.design().using(set.x())));
        boolean plotted = curves.y().isEmpty()
                ? set.y().output() instanceof Check
                : curves.y().contains(set.y());
        return now.views().with(plotted ? across : across.withY(List.of(set.y())));
    }

    /** In the Fit view, the new points are the ones to fit. */
    private void add(Read read) {
        PointSet set = read.set;
        context.session().edit(now -> {
            Views views = showing(now, set);
            return !now.model().equals(study.model())
                    ? now
                    : now.withPoints(Stream.concat(now.points().stream(), Stream.of(set))
                                    .toList())
                            .with(
                                    views.shown() == View.FIT
                                            ? FitKind.with(
                                                    views, FitKind.of(views).toPoints(set.name(), set.curve(), set.y()))
                                            : views.showing(View.CURVES));
        });
        context.messages()
                .tell(Message.of(
                        "Laid {0} points over the curves. {1}", set.points().size(), Message.join(" ", read.remarks)));
    }
}
