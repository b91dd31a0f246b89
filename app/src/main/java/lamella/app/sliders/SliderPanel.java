package lamella.app.sliders;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.file.Starts;
import lamella.studies.study.Study;

/** The parameters of the open model, in its groups, under a search. It is made from the model's declaration and knows none by name. */
public final class SliderPanel extends VBox {
    /** About as many rows as a window shows. */
    private static final int ROWS_IN_SIGHT = 16;

    private final Session session;
    private final Rows rows;
    private final TextField search =
            Controls.named(Controls.growing(new TextField()), "parameter-search", "Search the parameters");
    private final ToggleButton changed = Controls.named(
            new ToggleButton(Words.say("Changed")), "only-changed", "Only those that differ from their default");
    private final Label none = Controls.styled(Controls.paragraph(""), "hint", "nothing-found");
    private final VBox list = Controls.styled(new VBox(), "slider-panel");
    private final List<TitledPane> panes = new ArrayList<>();
    private List<Model.Group> groups = List.of();

    /** Which groups were open before a search opened them all; empty while there is none. */
    private List<Boolean> wereOpen = List.of();

    private int mostRows = ROWS_IN_SIGHT;

    /** The rows that are out of sight are made once the window is {@code ready}, so that its first frame need not wait. */
    public SliderPanel(WindowContext context, CompletionStage<?> ready) {
        session = context.session();
        rows = new Rows(context);
        search.setPromptText(Words.say("Find a parameter"));
        search.setPrefWidth(60);
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
        });
        changed.setMinWidth(USE_PREF_SIZE);
        Controls.explain(
                changed, () -> "Show only the parameters that differ from their default. They have a blue edge.");
        Stream.of(search.textProperty(), changed.selectedProperty())
                .forEach(filter -> filter.addListener((property, old, now) -> filter()));
        ScrollPane scroller = Controls.growing(Controls.scrolling(list));
        scroller.setPrefHeight(0); // or every move would measure the rows at two widths
        getChildren().addAll(Controls.styled(Controls.row(search, changed), "parameter-search"), none, scroller);
        session.follow(study -> List.of(study.model(), study.get(Starts.FIRST)), parts -> regroup());
        session.follow(study -> refresh());
        session.openings().addListener((property, old, now) -> {
            search.clear();
            changed.setSelected(false);
        });
        ready.thenRun(() -> {
            mostRows = Integer.MAX_VALUE;
            refresh();
        });
    }

    /** Where the study names its main inputs, they stand first and the other groups start closed. */
    private void regroup() {
        Model model = session.study().model();
        List<Parameter> first = session.study().get(Starts.FIRST).stream()
                .flatMap(key -> Spelling.find(key, model.inputs(), Parameter::key).stream())
                .distinct()
                .toList();
        List<String> before = titles();
        groups = Stream.concat(
                        Stream.of(new Model.Group("Main inputs", first)),
                        model.groupsWithLinks().stream()
                                .map(group -> new Model.Group(
                                        group.title(),
                                        group.parameters().stream()
                                                .filter(one -> !first.contains(one))
                                                .toList(),
                                        group.isRare() || !first.isEmpty())))
                .toList();
        if (before.equals(titles())) {
            nameGroups();
            return;
        }
        panes.clear();
        wereOpen = List.of();
        for (Model.Group group : groups) {
            TitledPane pane = Controls.named(
                    new TitledPane("", Controls.styled(new VBox(), "rows")),
                    "group-" + Spelling.fold(group.title()),
                    group.title());
            pane.setAnimated(false);
            pane.setMnemonicParsing(false);
            pane.setExpanded(!group.isRare()
                    || (first.isEmpty() && group.parameters().stream().anyMatch(model.leading()::contains)));
            pane.expandedProperty().addListener((property, was, is) -> refresh());
            panes.add(pane);
        }
        nameGroups();
        list.getChildren().setAll(panes);
    }

    private void nameGroups() {

        for (int i = 0; i < panes.size(); i++) {
            panes.get(i).setText(Words.say(groups.get(i).title()));
        }
    }

    private List<String> titles() {
        return groups.stream().map(group -> group.title() + group.isRare()).toList();
    }

    private boolean isFiltered() {
        return !search.getText().isBlank() || changed.isSelected();
    }

    private void filter() {
        List<Boolean> open =
                wereOpen.isEmpty() ? panes.stream().map(TitledPane::isExpanded).toList() : wereOpen;
        wereOpen = isFiltered() ? open : List.of();
        IntStream.range(0, panes.size()).forEach(i -> panes.get(i).setExpanded(isFiltered() || open.get(i)));
        refresh();
    }

    private void refresh() {
        Study study = session.study();
        boolean any = false;
        int room = mostRows;
        for (int i = 0; i < panes.size(); i++) {
            TitledPane pane = panes.get(i);
            List<Parameter> wanted = groups.get(i).parameters().stream()
                    .filter(parameter ->
                            matches(parameter, study) && study.design().uses(parameter))
                    .toList();
            any |= !wanted.isEmpty();
            Controls.show(pane, !wanted.isEmpty());
            int shown = pane.isExpanded() ? Math.min(room, wanted.size()) : 0;
            room -= shown;
            rows.fill((VBox) pane.getContent(), wanted.subList(0, shown), study);
        }
        Controls.show(none, !any && isFiltered());
        if (none.isVisible()) {
            none.setText(study.model().inputs().stream()
                    .filter(parameter -> matches(parameter, study))
                    .findFirst()
                    .flatMap(parameter -> study.design()
                            .unmet(parameter)
                            .map(needed -> Words.plain(Message.of(
                                    "{0} is in use only with {1}.", parameter.label(), Words.own(needed.text())))))
                    .orElse(Words.say("No parameter matches.")));
        }
    }

    private boolean matches(Parameter parameter, Study study) {
        if (!isFiltered()) {
            return true;
        }
        String names = Spelling.fold(
                String.join("|", parameter.label(), Words.say(parameter.label()), parameter.key(), parameter.symbol()));
        return (!changed.isSelected() || ParameterRow.differs(parameter, study.design()))
                && Stream.of(search.getText().split("\\s+", -1)).allMatch(word -> names.contains(Spelling.fold(word)));
    }
}
