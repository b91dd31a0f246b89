package lamella.studies.view;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.MapChart;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Text;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Surface;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** One output over two parameters. */
final class MapKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        if (!Styles.of(study.views()).ratio().isBlank()) {
            throw InputException.of("ratio: a map's axes show the parameters themselves; remove the ratio");
        }
        Plane plane = study.views().map();
        Text name = AxisTitles.of(
                List.of(plane.target()),
                study.display().unit(plane.target().unit()).symbol());
        Surface surface = plane.compute(study.design(), detail, job);
        MapChart chart = new MapChart(surface, name, plane.byGoverning(), study.display());
        return Captions.of(
                chart,
                study,
                plane.byGoverning()
                        ? Message.of("The governing check, with contours of its utilisation")
                        : Message.of(
                                "Map of {0} and {1}",
                                Display.inSentence(plane.x().parameter().label()),
                                Display.inSentence(plane.y().parameter().label())),
                BrokenRules.on(surface),
                List.of(plane.x(), plane.y()),
                Members.SINGLE);
    }

    @Override
    public int size(Study study, Detail detail) {
        return study.views().map().side(study.design(), detail);
    }

    @Override
    public double leastEffort(Study study) {
        return study.views().map().grid(study.design(), Detail.DRAFT).totalEffort()
                * Target.runs(List.of(study.views().map().target()), study.design());
    }

    @Override
    public Axes axes(Views views) {
        return new Axes(
                views.map().x().parameter().key(),
                "",
                views.map().y().parameter().key());
    }

    @Override
    public List<Variation> varied(Views views) {
        return List.of(views.map().x(), views.map().y());
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return Stream.<Declared>ofNullable(views.map().target().output()).toList();
    }

    @Override
    public Object setUp(Views views) {
        return views.map();
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        return base.with(map(section, base.map(), keys));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        Plane map = views.map();
        owner.put(
                "map",
                new YamlSection()
                        .put("x", map.x().text())
                        .put("y", map.y().text())
                        .put("output", map.target().fullKey())
                        .put("colour", map.byGoverning() ? "governing-check" : "size"));
    }

    @Override
    public boolean isHeavy() {
        return true;
    }

    private static Plane map(Entry section, Plane base, ViewKeys keys) {
        section.allowing("x", "y", "output", "colour");
        return new Plane(
                section.read("x", keys::variation, base.x()),
                section.read("y", keys::variation, base.y()),
                section.read("output", keys::target, base.target()),
                section.read("colour", word -> ViewKeys.word(word, "size", "governing-check"), base.byGoverning()));
    }
}
