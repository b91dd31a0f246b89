package lamella.studies.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.view.Switches;
import lamella.studies.view.ViewKeys;
import lamella.studies.view.ViewKind;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.jspecify.annotations.Nullable;

/** The sections of a study, a lesson's step or a figure that say what each view shows. */
final class ViewsSection {
    static final List<String> KEYS = Stream.of(
                    Stream.of("view"),
                    Stream.of(View.values()).map(View::key),
                    Stream.of(Switches.FLIPPING.name(), StyleSection.FRONT, StyleSection.OTHERS))
            .flatMap(keys -> keys)
            .toList();

    private ViewsSection() {}

    /** A section that is left out, and a key that a section leaves out, stays as in {@code base}; but a style is never inherited. */
    static Views read(Entry owner, Views base, ViewKeys keys) {
        Views views = base.with(Styles.BY_VIEW, Map.of())
                .with(
                        Switches.FLIPPING,
                        Set.copyOf(owner.list(
                                Switches.FLIPPING.name(),
                                name -> name.read(ViewsSection::view),
                                List.copyOf(base.get(Switches.FLIPPING)))))
                .showing(owner.read("view", ViewsSection::view, base.shown()));
        for (View view : View.values()) {
            Views before = views;
            views = owner.get(view.key())
                    .flatMap(entry -> entry.excused(section -> ViewKind.of(view).read(section, before, keys)))
                    .orElse(before);
        }
        return new StyleSection(keys.notation()).read(owner, views);
    }

    /** Where there is a base, only the views that differ from it, unless all are wanted in {@code full}. */
    static YamlSection write(YamlSection owner, Views views, @Nullable Views base, boolean full) {
        owner.put("view", views.shown().key());
        for (View view : View.values()) {
            ViewKind kind = ViewKind.of(view);
            if (full || base == null || !kind.setUp(views).equals(kind.setUp(base))) {
                kind.write(owner, views, full || base != null);
            }
        }
        Set<View> flipping = views.get(Switches.FLIPPING);
        if (!flipping.equals(base == null ? Set.of() : base.get(Switches.FLIPPING))) {
            owner.putKeys(
                    Switches.FLIPPING.name(),
                    flipping.stream().sorted().map(View::key).toList());
        }
        return StyleSection.write(owner, views);
    }

    static View view(String name) {
        return Spelling.pick(name, List.of(View.values()), View::key, "a view");
    }
}
