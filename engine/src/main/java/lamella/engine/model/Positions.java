package lamella.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** A list of distances along a member, written 0.5/1.5/3 in metres. It can be set, but not varied. */
public final class Positions extends Parameter {
    private static final int MOST = 500;

    private final List<Double> initial;

    private Positions(Naming naming, List<Double> initial) {
        super(naming);
        this.initial = initial;
    }

    public static Positions of(String key, String symbol, String label, double... metres) {
        return new Positions(
                Naming.of(key, symbol, label),
                Arrays.stream(metres).map(Unit.M::toEngine).boxed().toList());
    }

    Positions named(Naming other) {
        return new Positions(other, initial);
    }

    public Positions help(String text) {
        return new Positions(naming.withHelp(text), initial);
    }

    @Override
    public Positions when(Condition condition) {
        return new Positions(naming.when(condition), initial);
    }

    @Internal
    @Override
    public Message limits() {
        return Message.of("1 to {0} positions of at least 0 m, such as 0.5/1.5/3", MOST);
    }

    List<Double> initial() {
        return initial;
    }

    List<Double> read(String text, Notation notation) {
        List<Double> positions = new ArrayList<>();
        try {
            for (String part : text.strip().split("[/;]|,\\s", MOST + 1)) {
                positions.add(notation.read(part, Unit.M));
            }
        } catch (InputException e) {
            throw InputException.of("{0}: {1} (the list holds {2})", key(), e.message(), limits());
        }
        if (positions.size() > MOST || positions.stream().anyMatch(position -> position < 0)) {
            throw InputException.of("{0}: {1} is not allowed; give {2}", key(), InputException.quote(text), limits());
        }
        return positions.stream().sorted().toList();
    }

    String write(List<Double> positions) {
        return positions.stream().map(Unit.M::exact).collect(Collectors.joining("/"));
    }
}
