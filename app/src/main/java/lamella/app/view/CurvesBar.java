package lamella.app.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;

/** The controls of the Curves view: what is on x, what tells the curves apart, and what is on y. */
final class CurvesBar extends Bar {
    /** No targets mean the checks. */
    private record Shown(List<Target> targets, boolean isNear) {
        Object label() {
            return isNear
                    ? "Governing checks"
                    : targets.isEmpty()
                            ? "All checks"
                            : targets.size() > 1 ? Message.of("{0} outputs", targets.size()) : name(targets.get(0));
        }
    }

    CurvesBar(WindowContext context) {
        super(context);
        AxisEditor x = new AxisEditor(
                context,
                "x",
                "x",
                this::chooseX,
                range -> session.editViews(views -> views.with(views.curves().withX(range))));
        MembersEditor family = new MembersEditor(
                this,
                "family",
                views -> views.curves().members(),
                (views, members) -> views.with(
                        withFamily(views.curves(), members, session.study().model())));
        Picker<Shown> y = new Picker<Shown>(
                        "y",
                        "Output on the y axis",
                        Shown::label,
                        shown -> use(views ->
                                views.with(views.curves().withY(shown.targets)).with(Views.NEAR, shown.isNear)))
                .wide(12);
        MenuButton more =
                Controls.named(new MenuButton(Words.say("More")), "curves-more", "More settings of the curves");
        more.getItems().add(new MenuItem());
        more.setOnShowing(event -> more.getItems().setAll(moreItems()));
        getChildren().addAll(x, Controls.captioned("y", y), family, more);
        session.follow(
                study -> List.of(
                        study.views().curves(),
                        study.views().get(Views.NEAR),
                        study.model(),
                        study.display(),
                        Choices.of(study.design())),
                parts -> {
                    Study study = session.study();
                    Curves curves = study.views().curves();
                    x.show(study, curves.x());
                    family.show(study, curves.x().parameter());
                    Set<Shown> offered = new LinkedHashSet<>(
                            study.model().checks().isEmpty()
                                    ? List.of()
                                    : List.of(new Shown(List.of(), true), new Shown(List.of(), false)));
                    offered.addAll(curves.y().size() > 1 ? List.of(new Shown(curves.y(), false)) : List.of());
                    Target.charted(study.model()).forEach(target -> offered.add(new Shown(List.of(target), false)));
                    y.show(
                            List.copyOf(offered),
                            new Shown(curves.y(), study.views().get(Views.NEAR)));
                });
    }

    /** Every check of every member would be a thicket, so a family shows the one that governs. */
    private static Curves withFamily(Curves curves, Members members, Model model) {
        boolean thicket = curves.y().isEmpty()
                && !members.equals(Members.SINGLE)
                && model.checks().size() > 1;
        return (thicket ? curves.withY(List.of(Target.GOVERNING)) : curves).withMembers(members);
    }

    private void chooseX(Scalar parameter) {
        use(views -> views.with(views.curves().withX(all(parameter))));
    }

    private List<MenuItem> moreItems() {
        Study study = session.study();
        Curves curves = study.views().curves();
        Variation x = curves.x();
        boolean logarithmic = x.kind() == Variation.Kind.LOGARITHMIC;
        MenuItem log = tick(
                "Logarithmic x axis",
                logarithmic,
                () -> curves.withX(Variation.range(
                        (Quantity) x.parameter(),
                        logarithmic ? Variation.Kind.EVEN : Variation.Kind.LOGARITHMIC,
                        x.from(),
                        x.to(),
                        0)));
        log.setDisable(!x.isContinuous());
        Menu also = new Menu(Words.say("Also on y"));
        for (Target target : curves.y().isEmpty() ? List.<Target>of() : Target.all(study.model())) {
            Target first = curves.y().get(0);
            if (!target.equals(first)
                    && target.unit() == first.unit()
                    && target.isUtilisation() == first.isUtilisation()) {
                boolean shown = curves.y().contains(target);
                also.getItems()
                        .add(tick(
                                name(target),
                                shown,
                                () -> curves.withY(
                                        shown
                                                ? curves.y().stream()
                                                        .filter(other -> !other.equals(target))
                                                        .toList()
                                                : Stream.concat(curves.y().stream(), Stream.of(target))
                                                        .toList())));
            }
        }
        also.setDisable(also.getItems().isEmpty());
        Menu from = new Menu(Words.say("Show the difference from"));
        List<String> names = curves.members().about(study.design(), Display.MM).stream()
                .map(Members.Member::name)
                .toList();
        names.forEach(name -> from.getItems()
                .add(tick(
                        Words.own(Words.translator().authored(name)),
                        name.equals(curves.reference()),
                        () -> curves.withReference(name.equals(curves.reference()) ? "" : name, curves.relative()))));
        from.setDisable(names.size() < 2);
        MenuItem percent = tick(
                "Difference in percent",
                curves.relative(),
                () -> curves.withReference(curves.reference(), !curves.relative()));
        percent.setDisable(curves.reference().isEmpty());
        return List.of(log, also, from, percent);
    }

    private MenuItem tick(Object text, boolean ticked, Supplier<Curves> next) {
        CheckMenuItem item = new CheckMenuItem(Words.say(text));
        item.setMnemonicParsing(false);
        item.setSelected(ticked);
        item.setOnAction(event -> context.attempt(() -> use(views -> views.with(next.get()))));
        return item;
    }
}
