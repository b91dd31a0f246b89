package lamella.app.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.OptionBoxes;
import lamella.app.control.Picker;
import lamella.app.control.Steps;
import lamella.app.session.Words;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/** Picks the family of curves: none, the values of a parameter, or named variants. */
final class MembersEditor extends HBox {
    /** An entry of the list; one without a parameter stands for a single curve or for variants. */
    private record Kind(String label, @Nullable Scalar parameter) {}

    private static final Kind SINGLE = new Kind("One design", null);
    private static final Kind VARIANTS = new Kind("Named variants", null);
    private static final int USUAL_CURVES = 4;

    private final Bar bar;
    private final String id;
    private final Function<Views, Members> current;
    private final BiFunction<Views, Members, Views> change;
    private final Picker<Kind> picker;
    private Consumer<Members> follower = members -> {};
    private List<Object> builtFor = List.of();

    MembersEditor(Bar bar, String id, Function<Views, Members> current, BiFunction<Views, Members, Views> change) {
        this.bar = bar;
        this.id = id;
        this.current = current;
        this.change = change;
        getStyleClass().add("row");
        picker = new Picker<Kind>(id, "Family of curves", Kind::label, this::choose).wide(9);
        getChildren().addAll(Controls.caption("curves"), picker);
    }

    /** {@code taken} is the parameter on the x axis, if any. */
    void show(Study study, @Nullable Scalar taken) {
        Members members = current.apply(study.views());
        Variation variation = members.variation();
        Kind kind = variation != null
                ? kind(variation.parameter())
                : members.variants().isEmpty() ? SINGLE : VARIANTS;
        picker.show(
                Stream.concat(
                                Stream.of(SINGLE, VARIANTS),
                                Bar.scalars(study.model()).stream()
                                        .filter(scalar -> !scalar.equals(taken))
                                        .map(MembersEditor::kind))
                        .toList(),
                kind);
        List<Object> needs = List.of(
                study.model(),
                kind,
                study.display(),
                kind.parameter instanceof Choice<?> choice ? Variation.all(choice, study.design()) : "");
        if (!needs.equals(builtFor)) {
            builtFor = needs;
            follower = none -> {};
            getChildren().remove(2, getChildren().size());
            if (kind.parameter instanceof Choice<?> choice) {
                OptionBoxes boxes = new OptionBoxes(
                        id + "-options",
                        choice,
                        study.design(),
                        values(members, study),
                        ticked -> set(Members.of(ticked)));
                follower = now -> boxes.show(values(now, bar.session.study()));
                getChildren().add(boxes);
            } else if (kind.parameter instanceof Quantity quantity) {
                addList(quantity, study.display());
            } else if (kind.equals(VARIANTS)) {
                getChildren().add(Controls.button(id + "-edit", "Edit…", this::editVariants));
            }
        }
        follower.accept(members);
    }

    private void addList(Quantity quantity, Display display) {
        Field list = new Field(
                id + "-values",
                Message.of("Values of {0}, parted by commas or slashes", Display.inSentence(quantity.label())),
                text -> {
                    List<Double> values = Notation.items(text).stream()
                            .map(part -> Steps.read(quantity, part, display))
                            .toList();
                    Ceiling.CURVES.require(values.size());
                    set(Members.of(Variation.listed(quantity, values)));
                });
        list.getStyleClass().remove("exact");
        list.setStyle("-fx-pref-width: 11em;");
        list.problem()
                .addListener((property, old, problem) -> bar.context
                        .messages()
                        .follow(
                                problem.isEmpty()
                                        ? ""
                                        : Words.say(Message.of(
                                                "{0} (write a list as 200, 400, 600)", Words.own(problem)))));
        follower = now -> list.show(values(now, bar.session.study()).stream()
                .map(value -> Steps.text(quantity, value, display))
                .collect(Collectors.joining(" / ")));
        getChildren().addAll(list, Controls.caption(display.unit(quantity).symbol()));
    }

    private static List<Double> values(Members members, Study study) {
        Variation variation = Objects.requireNonNull(members.variation());
        try {
            return members.about(study.design(), study.display()).stream()
                    .map(member -> member.design().get(variation.parameter()))
                    .toList();
        } catch (InputException tooMany) {
            return List.of(variation.from(), variation.to());
        }
    }

    private static Kind kind(Scalar parameter) {
        return new Kind(parameter.label(), parameter);
    }

    private void choose(Kind kind) {
        Scalar parameter = kind.parameter;
        if (kind.equals(VARIANTS)) {
            editVariants();
            Platform.runLater(() -> show(bar.session.study(), null)); // until the dialog has its answer
        } else if (parameter == null) {
            set(Members.SINGLE);
        } else {
            bar.use(views -> change.apply(
                    views,
                    Members.of(Variation.listed(
                            parameter,
                            usualValues(parameter, bar.session.design().using(parameter))))));
        }
    }

    /** A few values that include the design's own. */
    private static List<Double> usualValues(Scalar parameter, Design design) {
        double own = design.get(parameter);
        if (parameter instanceof Quantity quantity) {
            double step = Variation.roundStep(quantity, USUAL_CURVES + 1).doubleValue();
            return IntStream.of(0, 1, -1, 2, -2, 3, -3)
                    .mapToObj(i -> Double.parseDouble(Numbers.significant(own + i * step, 9)))
                    .filter(value -> value == own || (value >= quantity.sliderFrom() && value <= quantity.sliderTo()))
                    .limit(USUAL_CURVES)
                    .sorted()
                    .toList();
        }
        return Variation.all(parameter, design).listed().stream()
                .sorted(Comparator.comparingDouble(option -> Math.abs(option - own)))
                .limit(USUAL_CURVES + 1)
                .sorted()
                .toList();
    }

    private void editVariants() {
        VariantsDialog.show(
                bar.context, current.apply(bar.session.views()).variants(), variants -> set(Members.of(variants)));
    }

    private void set(Members members) {
        bar.session.editViews(views -> change.apply(views, members));
    }
}
