package lamella.app.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import lamella.app.control.Controls;
import lamella.app.session.Words;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Numbers;
import lamella.studies.optimise.Candidate;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Outcome;
import lamella.studies.sweep.Display;

/** The candidates of a search in a sortable table. Each item is a candidate's place in the outcome, which is also its rank. */
final class CandidateTable extends TableView<Integer> {
    private boolean quiet;
    private Comparator<Integer> rank = Comparator.naturalOrder();

    CandidateTable(IntConsumer chosen) {
        Controls.named(this, "candidates", "Candidates");
        getStyleClass().add("dense");
        widthProperty().addListener((property, old, now) -> shareWidth());
        setPlaceholder(new Label(Words.say("No candidates")));
        setFixedCellSize(24);
        setSortPolicy(table -> {
            quietly(() -> FXCollections.sort(getItems(), getSortOrder().isEmpty() ? rank : getComparator()));
            return true;
        });
        getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (now != null && !quiet) {
                chosen.accept(now);
            }
        });
    }

    void describe(Outcome outcome, Display display) {
        quietly(() -> getItems().clear());
        getColumns().clear();
        List<Candidate> all = outcome.candidates();
        Set<Candidate> front = Set.copyOf(outcome.front());
        rank = Comparator.comparing((Integer place) -> !front.contains(all.get(place)))
                .thenComparing(Comparator.naturalOrder());
        for (int i = 0; i < outcome.axes().size(); i++) {
            Scalar parameter = outcome.axes().get(i).parameter();
            int variable = i;
            add(
                    parameter.label(),
                    all,
                    Comparator.comparingDouble(one -> one.input(variable)),
                    one -> parameter instanceof Choice<?> choice
                            ? choice.option(one.input(variable)).label()
                            : display.show(parameter, one.input(variable)));
        }
        for (int i = 0; i < outcome.search().objectives().size(); i++) {
            Objective objective = outcome.search().objectives().get(i);
            int index = i;
            add(
                    objective.label(),
                    all,
                    Comparator.comparingDouble(one -> one.objective(index)),
                    one -> objective.show(one.objective(index), display));
        }
        if (!outcome.design().model().checks().isEmpty()) {
            Function<Candidate, String> governing =
                    one -> one.governing().map(Check::label).orElse("");
            add(
                    "Utilisation",
                    all,
                    Comparator.comparingDouble(Candidate::utilisation),
                    one -> Numbers.utilisation(one.utilisation(), 3));
            add("Governed by", all, Comparator.comparing(governing), governing::apply);
        }
        Function<Candidate, String> verdict =
                one -> front.contains(one) ? (one.breaksRule() ? "optimal, breaks a rule" : "optimal") : one.verdict();
        add("Verdict", all, Comparator.comparing(verdict), verdict::apply);
        getColumns().add(0, getColumns().remove(getColumns().size() - 1));
        shareWidth();
    }

    /** Columns share the width by the length of their titles, and scroll where it is too little. The first and the last hold words. */
    private void shareWidth() {
        List<TableColumn<Integer, ?>> columns = getColumns();
        double[] needs = IntStream.range(0, columns.size())
                .mapToDouble(i -> Math.max(
                        i == 0 ? 92 : i < columns.size() - 1 ? 70 : 126,
                        16 + 6.6 * columns.get(i).getText().length()))
                .toArray();
        double stretch = Math.max(1, (getWidth() - 18) / Arrays.stream(needs).sum());
        IntStream.range(0, needs.length).forEach(i -> columns.get(i).setPrefWidth(needs[i] * stretch));
    }

    void show(BitSet candidates) {
        quietly(() -> getItems().setAll(candidates.stream().boxed().toList()));
        quietly(() -> getSortPolicy().call(this));
    }

    @Override
    public void sort() {
        quietly(super::sort);
    }

    private void quietly(Runnable change) {
        boolean before = quiet;
        quiet = true;
        getSelectionModel().clearSelection();
        change.run();
        quiet = before;
    }

    private void add(String title, List<Candidate> all, Comparator<Candidate> order, Function<Candidate, Object> text) {
        TableColumn<Integer, Candidate> column = new TableColumn<>(Words.say(title));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(all.get(cell.getValue())));
        column.setComparator(order);
        column.setCellFactory(unused -> Controls.cell(text));
        getColumns().add(column);
    }
}
