package lamella.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Spelling;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.sensitivity.Sobol;
import lamella.studies.sensitivity.Swing;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.table.Cell;

final class SensitivityCommand extends VaryingCommand {
    private static final int POINTS = 41;
    private final Given<String> output = text("--output", "KEY", OUTPUT);
    private final Given<String> method = text("--method", "NAME", "tornado (the default), spider or sobol.");
    private final Given<Integer> samples = option(
            "--samples",
            "N",
            int.class,
            "Base samples for sobol, best a power of 2. Default: " + Sensitivity.USUAL_SAMPLES + ".");
    private final Given<Path> out =
            option("--out", "FILE", Path.class, "Write the chart (.svg, .pdf, .png) or its figures (.csv, .xlsx).");
    private final ExportOptions options = new ExportOptions(this);
    private final LanguageOption language = new LanguageOption(this);

    SensitivityCommand(Terminal terminal) {
        super(terminal, "Show which inputs matter most.");
    }

    @Override
    int call() {
        Varied varied = varied(views -> views.sensitivity().inputs());
        Design design = varied.design();
        Sensitivity spec = new Sensitivity(
                varied.variations(),
                target(output.value(), design),
                Spelling.pick(
                        method.or(Sensitivity.Method.TORNADO.key()),
                        List.of(Sensitivity.Method.values()),
                        Sensitivity.Method::key,
                        "a method"),
                samples.or(Sensitivity.USUAL_SAMPLES));
        if (out.value() != null) {
            Study study = language.applied(around(design));
            export(study.with(study.views().with(spec).showing(View.SENSITIVITY)), options.export(), out.value());
        }
        Json.Members head = Json.object()
                .put("model", design.model().key())
                .put("method", spec.method().key())
                .put("output", spec.target().key(design.model()));
        if (spec.method() == Sensitivity.Method.SOBOL) {
            print(spec, watch(job -> spec.sobol(design, spec.samples(), job)), head);
        } else {
            print(spec.target(), watch(job -> spec.swings(design, POINTS, job)), head);
        }
        return 0;
    }

    private void print(Sensitivity spec, Sobol sobol, Json.Members head) {
        Json.Members indices = Json.object();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("input", "first order", "total")));
        for (int i = 0; i < sobol.indices().size(); i++) {
            Sobol.Indices one = sobol.indices().get(i);
            String key = spec.inputs().get(i).parameter().key();
            indices.put(
                    key,
                    Json.object()
                            .put("first", one.first().value())
                            .put("total", one.total().value())
                            .put("first-interval", interval(one.first()))
                            .put("total-interval", interval(one.total()))
                            .put("valid-samples", one.rows()));
            rows.add(List.of(key, one.first().show(), one.total().show()));
        }
        if (json.isOn()) {
            terminal.print(head.put("indices", indices)
                    .put("samples", sobol.samples())
                    .put("designs", sobol.evaluations())
                    .put("invalid", sobol.invalid())
                    .put("invalid-reasons", Json.counts(sobol.reasons()))
                    .put("notes", Json.list(sobol.notes(), Json::of)));
        } else {
            terminal.out().println("Sobol indices from " + sobol.samples() + " base samples, with 95 % intervals");
            terminal.columns(rows);
            sobol.notes().forEach(terminal.out()::println);
        }
    }

    private static Json interval(Sobol.Estimate estimate) {
        return Json.list(
                List.of(estimate.value() - estimate.margin(), estimate.value() + estimate.margin()),
                end -> Json.of(end.doubleValue()));
    }

    private void print(Target target, List<Swing> swings, Json.Members head) {
        Reading base = swings.get(0).base();
        Json.Members indices = Json.object();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("input", "least", "at", "greatest", "at")));
        for (Swing swing : swings) {
            Scalar input = swing.input().parameter();
            Json.Members one = Json.object().put("swing", Json.of(Cell.of(swing.width(), target.unit())));
            swing.least()
                    .ifPresent(least ->
                            one.put("least", Json.of(least.y(), target.unit()).put("at", Json.of(input, least.x()))));
            swing.greatest()
                    .ifPresent(most ->
                            one.put("greatest", Json.of(most.y(), target.unit()).put("at", Json.of(input, most.x()))));
            swing.elasticity().ifPresent(elasticity -> one.put("elasticity", elasticity));
            indices.put(
                    input.key(),
                    one.put("invalid", swing.invalid().size()).put("text", swing.sentence(target, Display.MM)));
            rows.add(Stream.concat(
                            Stream.of(input.key()),
                            Stream.concat(swing.least().stream(), swing.greatest().stream())
                                    .flatMap(end ->
                                            Stream.of(target.unit().show(end.y(), 4), Display.MM.show(input, end.x()))))
                    .toList());
        }
        if (json.isOn()) {
            terminal.print(head.put("base", base.exists() ? Json.of(base.y(), target.unit()) : Json.NULL)
                    .put("indices", indices)
                    .put(
                            "invalid",
                            swings.stream()
                                    .mapToLong(swing -> swing.invalid().size())
                                    .sum())
                    .put(
                            "notes",
                            Json.list(Optional.ofNullable(base.gap()).stream().toList(), Json::of)));
        } else {
            terminal.out()
                    .println(target.label() + " of the design: "
                            + (base.exists() ? target.unit().show(base.y(), 4) : "none. " + base.gap()));
            terminal.columns(rows);
            Results.section(
                    terminal,
                    "In words",
                    swings.stream()
                            .map(swing -> List.of("  " + swing.sentence(target, Display.MM)))
                            .toList());
        }
    }
}
