package lamella.studies.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.Figure;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** Which inputs matter most. */
final class SensitivityKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return new SensitivityView(study).figure(detail, job);
    }

    @Override
    public int size(Study study, Detail detail) {
        return new SensitivityView(study).size(detail);
    }

    @Override
    public double leastEffort(Study study) {
        return new SensitivityView(study).effort(Detail.DRAFT);
    }

    @Override
    public Axes axes(Views views) {
        return Axes.of(List.of(
                views.sensitivity().method(), views.sensitivity().target().fullKey()));
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return Stream.<Declared>ofNullable(views.sensitivity().target().output())
                .toList();
    }

    @Override
    public Object setUp(Views views) {
        return views.sensitivity();
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        return base.with(sensitivity(section, base.sensitivity(), keys));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Sensitivity spec = views.sensitivity();
        owner.put(
                "sensitivity",
                new YamlSection()
                        .put("vary", ViewKeys.variations(spec.inputs()))
                        .put("output", spec.target().fullKey())
                        .put("method", spec.method().key())
                        .put("samples", String.valueOf(spec.samples())));
    }

    @Override
    public Map<String, Views> figures(Study study) {
        Sensitivity spec = study.views().sensitivity();
        Map<String, Views> all = new LinkedHashMap<>();
        for (Sensitivity.Method method : Sensitivity.Method.values()) {
            all.put(
                    method.key(),
                    study.views().with(new Sensitivity(spec.inputs(), spec.target(), method, spec.samples())));
        }
        return all;
    }

    private static Sensitivity sensitivity(Entry section, Sensitivity base, ViewKeys keys) {
        section.allowing("vary", "output", "method", "samples");
        Quantity samples =
                Quantity.of("samples", "", "", Unit.NONE).whole().atLeast(16).atMost(1e9);
        return new Sensitivity(
                section.list("vary", item -> item.read(keys::variation), base.inputs()),
                section.read("output", keys::target, base.target()),
                section.read(
                        "method",
                        name -> ViewKeys.option(name, Sensitivity.Method.values(), "a method"),
                        base.method()),
                section.read("samples", text -> (int) samples.read(text, keys.notation()), base.samples()));
    }
}
