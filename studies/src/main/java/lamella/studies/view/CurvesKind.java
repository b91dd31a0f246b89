package lamella.studies.view;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.quantity.Spelling;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** Outputs against one parameter. */
final class CurvesKind implements ViewKind {
    private static final String ALL = "all-checks";
    private static final String NEAR = "near-checks";

    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return new CurvesView(study).figure(detail, job);
    }

    @Override
    public int size(Study study, Detail detail) {
        return study.views().curves().points(study.design(), detail);
    }

    @Override
    public double leastEffort(Study study) {
        return study.views().curves().effort(study.design()) * size(study, Detail.DRAFT);
    }

    @Override
    public Axes axes(Views views) {
        Curves curves = views.curves();
        return new Axes(
                curves.x().parameter().key(),
                curves.x().text(),
                List.of(curves.y().stream().map(Target::fullKey).toList(), curves.reference(), curves.relative()));
    }

    @Override
    public List<Variation> varied(Views views) {
        return List.of(views.curves().x());
    }

    @Override
    public Members members(Views views) {
        return views.curves().members();
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return views.curves().y().stream()
                .<Declared>flatMap(target -> Stream.ofNullable(target.output()))
                .toList();
    }

    @Override
    public Object setUp(Views views) {
        return List.of(views.curves(), views.get(Views.NEAR));
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        Curves curves = curves(section, base.curves(), keys);
        return base.with(curves)
                .with(
                        Views.NEAR,
                        curves.y().isEmpty()
                                && section.get("y")
                                        .map(y -> Spelling.fold(y.value()).equals(Spelling.fold(NEAR)))
                                        .orElse(base.get(Views.NEAR)));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Curves curves = views.curves();
        YamlSection section =
                ViewKeys.putMembers(new YamlSection().put("x", curves.x().text()), curves.members());
        List<String> y = curves.y().stream().map(Target::fullKey).toList();
        if (y.size() > 1) {
            section.putKeys("y", y);
        } else {
            section.put("y", !y.isEmpty() ? y.get(0) : views.get(Views.NEAR) ? NEAR : ALL);
        }
        if (overrides || curves.relative() || !curves.reference().isEmpty()) {
            section.put("difference-from", YamlSection.words(curves.reference()))
                    .put("difference", curves.relative() ? "percent" : "absolute");
        }
        owner.put("curves", section);
    }

    @Override
    public boolean isAlwaysReported(Views views) {
        return true;
    }

    private static Curves curves(Entry section, Curves base, ViewKeys keys) {
        section.allowing("x", "family", "variants", "y", "difference-from", "difference");
        boolean allChecks = !keys.model().checks().isEmpty()
                && section.get("y")
                        .filter(y -> Spelling.find(y.value(), List.of(ALL, NEAR), word -> word)
                                .isPresent())
                        .isPresent();
        List<Target> y = allChecks ? List.of() : section.list("y", item -> item.read(keys::target), base.y());
        if (y.isEmpty() && keys.model().checks().isEmpty()) {
            throw section.fault("y: name a value to plot");
        }
        return section.placed(() -> new Curves(
                section.read("x", keys::variation, base.x()),
                keys.members(section, base.members()),
                y,
                section.words("difference-from", base.reference()),
                section.read("difference", word -> ViewKeys.word(word, "absolute", "percent"), base.relative())));
    }
}
