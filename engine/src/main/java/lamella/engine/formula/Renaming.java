package lamella.engine.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** See {@link Recorder#renaming}. */
final class Renaming implements Recorder {
    private final Recorder next;
    private final Map<String, String> names = new HashMap<>();

    Renaming(Recorder next, String... pairs) {
        this.next = next;
        for (int i = 0; i < pairs.length; i += 2) {
            names.put(pairs[i], pairs[i + 1]);
        }
    }

    @Override
    public boolean recording() {
        return true;
    }

    @Override
    public void record(Step step) {
        Term term = step.term().named(step.term().label(), name(step.term().symbol()));
        Method method = term.method();
        Expression formula = step.formula();
        next.record(new Step(
                method == null ? term : term.by(renamed(method)),
                formula == null ? null : formula.replace(variable -> new Expression.Variable(name(variable.symbol()))),
                step.operands(),
                step.result(),
                step.units(),
                step.measure()));
    }

    @Override
    public void use(Method method, List<Double> operands) {
        next.use(renamed(method), operands);
    }

    private Method renamed(Method method) {
        return new Method(
                method.text(), method.inputs().stream().map(this::name).toList());
    }

    private String name(String symbol) {
        return names.getOrDefault(symbol, symbol);
    }
}
