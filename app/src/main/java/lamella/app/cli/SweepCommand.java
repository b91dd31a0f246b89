package lamella.app.cli;

import java.nio.file.Path;
import java.util.List;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.studies.export.Format;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Summary;
import lamella.studies.sweep.SweepTable;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Table;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;

final class SweepCommand extends VaryingCommand {
    /** How many values an open range gets, by the number of open ranges. */
    private static final List<Integer> COUNTS = List.of(101, 101, 51, 21, 11);

    private static final int MOST_CURVES = 8;
    private final Given<String> output = text("--output", "KEY", OUTPUT);
    private final Given<Path> out = option(
            "--out",
            "FILE",
            Path.class,
            "Write .csv, .xlsx or .json; or, for one or two parameters, .svg, .pdf or .png.");
    private final Flag summary = flag("--summary", "Print only the counts.");
    private final ExportOptions options = new ExportOptions(this);
    private final LanguageOption language = new LanguageOption(this);

    SweepCommand(Terminal terminal) {
        super(terminal, "Run every combination of the varied values. Prints CSV unless told otherwise.");
    }

    @Override
    int call() {
        Varied varied = varied(views -> List.of(views.curves().x()));
        Design design = varied.design();
        List<Variation> variations = varied.variations();
        Target target = target(output.value(), design);
        Usage.require(List.of(design), variations, List.of(target));
        long open = variations.stream()
                .filter(variation -> variation.resolved(design).count() == 0)
                .count();
        Grid grid = new Grid(design, variations, COUNTS.get((int) Math.min(open, COUNTS.size() - 1)));
        if (out.value() != null) {
            write(out.value(), grid, variations, target);
        }
        if (summary.isOn() || (json.isOn() && out.value() != null)) {
            print(watch(job -> Summary.of(grid, target, job)), design, target);
        } else if (json.isOn()) {
            terminal.print(rows(terminal.stoppable(SweepTable.of(grid, target, job())), design));
        } else if (out.value() == null) {
            terminal.print(SweepTable.of(grid, target, job()), options.export().csv());
        }
        return 0;
    }

    private void write(Path file, Grid grid, List<Variation> variations, Target target) {
        Study study = language.applied(around(grid.design()));
        boolean asJson = Json.isNamedBy(file, List.of(Format.values()));
        WholeFile.requireWritable(file);
        if (!asJson && Format.of(file, List.of(Format.values())).isPicture()) {
            export(study.with(chart(study.views(), grid, variations, target)), options.export(), file);
            return;
        } else if (!asJson && Format.of(file, List.of(Format.values())) == Format.XLSX) {
            Ceiling.TABLE_ROWS.require((double) grid.size());
        }
        watch(job -> {
            Table table = SweepTable.of(grid, target, job);
            if (asJson) {
                WholeFile.write(file, rows(table, grid.design())::writeTo);
            } else {
                options.export().write(table, study, file);
            }
            return file;
        });
    }

    /** Curves, with the shorter of two variations as their family if it is short enough; otherwise a map. */
    private static Views chart(Views views, Grid grid, List<Variation> variations, Target target) {
        if (variations.size() > 2) {
            throw new InputException(
                    "a chart shows one or two varied parameters, not " + variations.size() + "; write a .csv instead");
        } else if (variations.size() == 1) {
            return views.with(new Curves(variations.get(0), Members.SINGLE, List.of(target)));
        }
        int family = grid.axes().get(0).count() < grid.axes().get(1).count() ? 0 : 1;
        Variation shorter = grid.axes().get(family);
        return shorter.count() <= MOST_CURVES || shorter.parameter() instanceof Choice<?>
                ? views.with(new Curves(variations.get(1 - family), Members.of(shorter), List.of(target)))
                : views.with(new Plane(variations.get(0), variations.get(1), target, false))
                        .showing(View.MAP);
    }

    private static Json rows(Table table, Design design) {
        return Json.object()
                .put("model", design.model().key())
                .put("columns", Json.list(table.header(), Json::of))
                .put("rows", Json.stream(sink -> table.rows().forEach(row -> sink.accept(Json.list(row, Json::of)))));
    }

    private void print(Summary counts, Design design, Target target) {
        String key = target.key(design.model());
        long unchecked = design.model().checks().isEmpty()
                ? 0
                : counts.designs() - counts.passing() - counts.failing() - counts.invalid();
        if (json.isOn()) {
            Json.Members object = Json.object()
                    .put("model", design.model().key())
                    .put("designs", counts.designs())
                    .put("passing", counts.passing())
                    .put("failing", counts.failing())
                    .put("invalid", counts.invalid())
                    .put("unchecked", unchecked)
                    .put("breaking-rules", counts.breakingRules())
                    .put("output", key);
            counts.least().ifPresent(least -> object.put("least", Json.of(least, target.unit())));
            counts.greatest().ifPresent(greatest -> object.put("greatest", Json.of(greatest, target.unit())));
            terminal.print(object.put("invalid-reasons", Json.counts(counts.reasons())));
            return;
        }
        terminal.out()
                .println(counts.designs() + " designs: "
                        + (design.model().checks().isEmpty()
                                ? ""
                                : counts.passing() + " pass, " + counts.failing() + " fail, ")
                        + (unchecked == 0 ? "" : unchecked + " have no check that applies, ") + counts.invalid()
                        + " invalid; " + counts.breakingRules() + " break a detailing rule");
        counts.least()
                .ifPresent(least -> terminal.out()
                        .println(key + " from " + target.unit().show(least, 5) + " to "
                                + target.unit().show(counts.greatest().orElseThrow(), 5)));
        counts.reasons().forEach((reason, count) -> terminal.out().println(count + " invalid: " + reason));
    }
}
