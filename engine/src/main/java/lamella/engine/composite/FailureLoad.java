package lamella.engine.composite;

import java.util.function.DoubleUnaryOperator;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The composites thesis's preparation of a bending test: the load at which the web fails, and the loads that follow from a failure. */
final class FailureLoad {
    /** Where the beam fails, with the share of that load which the thesis takes as the design load. */
    enum Failure implements Option {
        JOINT(0.531, "Composites thesis (23)"),
        TIMBER(0.687, "Composites thesis (24)");

        final double share;
        final String clause;

        Failure(double share, String clause) {
            this.share = share;
            this.clause = clause;
        }
    }

    private static final Condition TESTED = Inputs.SHAPE.is(Inputs.Shape.THIRD_POINTS);

    static final Quantity MEASURED = Quantity.of("tested-load", "P_test", "Failure load in a test", Unit.KN)
            .slider(0, 200, 0)
            .atLeast(0)
            .help("Both forces together; 0 takes the computed failure load. It changes no check.")
            .when(TESTED);
    static final Choice<Failure> FAILURE = Choice.of("failed-in", "The test fails in the", Failure.TIMBER)
            .help(
                    "It sets the factor from failure load to design load, which was found for one series of LVL beams. It changes no check.")
            .when(TESTED);

    static final Value FAILURE_LOAD = load("failure-load", "P_c", "Failure load of the web, both forces");
    static final Value DESIGN_LOAD = load("test-design-load", "P_u", "Design load from the failure load");
    static final Value SERVICE_LOAD = load("test-service-load", "P_s", "Service load from the failure load");

    private static final Term FAILS = new Term(FAILURE_LOAD.label(), "P_c", Unit.KN, "Composites thesis (28)")
            .by(
                    "The two forces at which tension with bending in the web reaches 1, with design strengths, the design self-weight and an uncracked slab.");
    private static final Formula DESIGN =
            Formula.define(DESIGN_LOAD.label(), "P_u = c_u * P_c", Unit.KN, "Composites thesis (23), (24)");
    private static final Formula SERVICE =
            Formula.define(SERVICE_LOAD.label(), "P_s = P_u / 1.5", Unit.KN, "Composites thesis (25), (26)");

    private static final int MOST_STEPS = 50;

    private FailureLoad() {}

    /** @param utilisation of the web, under a sum of the two forces */
    static void report(Sheet sheet, DoubleUnaryOperator utilisation) {
        if (sheet.get(Inputs.SHAPE) != Inputs.Shape.THIRD_POINTS
                || !(sheet.wants(FAILURE_LOAD) || sheet.wants(DESIGN_LOAD) || sheet.wants(SERVICE_LOAD))) {
            return;
        }
        sheet.topic("Bending test");
        double computed = FAILS.is(sheet, reachingOne(utilisation));
        double measured = sheet.get(MEASURED);
        Failure failure = sheet.get(FAILURE);
        double design = DESIGN.of(
                measured > 0 ? sheet.renaming("P_c", "P_test") : sheet,
                new Term("Share of the failure load", "c_u", Unit.NONE, failure.clause).is(sheet, failure.share),
                measured > 0 ? measured : computed);
        sheet.value(FAILURE_LOAD, computed);
        sheet.value(DESIGN_LOAD, design);
        sheet.value(SERVICE_LOAD, SERVICE.of(sheet, design));
    }

    /** By secants. The utilisation is the largest of those of all sections, each linear in the load, so few are needed. */
    private static double reachingOne(DoubleUnaryOperator utilisation) {
        double last = 0;
        double atLast = utilisation.applyAsDouble(0);
        if (atLast >= 1) {
            return 0;
        }
        double load = Unit.KN.toEngine(100);
        for (int step = 0; step < MOST_STEPS; step++) {
            double at = utilisation.applyAsDouble(load);
            if (Math.abs(at - 1) < 1e-10 || at == atLast) {
                break;
            }
            double next = load + (1 - at) * (load - last) / (at - atLast);
            last = load;
            atLast = at;
            load = next;
        }
        return load;
    }

    private static Value load(String key, String symbol, String label) {
        return Value.of(key, symbol, label, Unit.KN).measuring("Load").when(TESTED);
    }
}
