package lamella.engine.calc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.formula.Term;
import lamella.engine.model.Check;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.ModelBuilder;
import lamella.engine.model.Parameter;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import org.jspecify.annotations.Nullable;

/** All that has been read of a sheet, from which its model is made. */
final class Draft {
    final Scope scope = new Scope();
    final Checker checker = new Checker(scope);
    final List<Statement> statements = new ArrayList<>();
    final List<String> sources = new ArrayList<>();
    final List<String> limits = new ArrayList<>();
    final List<String> folded = new ArrayList<>();
    final Links links = new Links(scope);

    private final Map<String, List<Parameter>> groups = new LinkedHashMap<>();
    private final Map<String, List<Parameter>> lastGroups = new LinkedHashMap<>();
    private final List<Scalar> own = new ArrayList<>();

    /** The values that show what linked parameters have become. */
    final Map<Value, Quantity> followers = new LinkedHashMap<>();

    /** Whether it reports the timber's strength, which the price of its volume depends on. */
    boolean priced;

    /** The registers of the checks, which hold 0 where a check does not apply. */
    final List<Integer> utilisations = new ArrayList<>();

    String title = "";
    String heading = "";

    @Nullable
    Model base;

    /** The registers of whether any check applies, and of whether any rule is broken. */
    int checked = Program.ZERO;

    int broken = Program.ZERO;

    void add(
            Statement.Kind kind,
            Passage place,
            Typed formula,
            @Nullable Term term,
            @Nullable Declared declared,
            @Nullable Message message) {
        statements.add(new Statement(
                kind,
                place.number(),
                heading,
                scope.guard(),
                formula.register(),
                formula,
                term,
                declared,
                message,
                null));
    }

    /** A figure as it stands where the present line applies, and otherwise one that meets every demand. */
    int guarded(int register) {
        return scope.program.emit(Op.SELECT, scope.guard(), register, Program.ZERO);
    }

    void demandFinite(Passage place, int register, String what) {
        checker.demands.add(
                new Demand(place.number(), guarded(register), Checker.noResult(place.number(), what), null));
    }

    /** Declares an input or a choice of the sheet's own, in use where the switches of its {@code when} are set. */
    Symbol addOwn(Scalar parameter, Passage place) {
        Bound.PARAMETERS.require(scope.parameters.size() + 1, place);
        Parameter switched = parameter;
        for (Condition condition : scope.switches()) {
            switched = switched.when(condition);
        }
        Symbol symbol = scope.fed(
                switched, Symbol.Role.INPUT, scope.switches().isEmpty() ? Program.ONE : scope.guard(), place.number());
        scope.declare(switched, symbol);
        groups.computeIfAbsent(heading.isEmpty() ? "Inputs" : heading, unused -> new ArrayList<>())
                .add(switched);
        own.add((Scalar) switched);
        statements.add(new Statement(
                Statement.Kind.INPUT,
                place.number(),
                heading,
                symbol.guard(),
                symbol.register(),
                null,
                null,
                switched,
                null,
                null));
        return symbol;
    }

    /** Declares what a {@code use} line brings, but for what an extended model has already. With no title, under the present heading. */
    void addShared(String group, List<? extends Declared> all, Passage place) {
        for (Declared one : all) {
            String key = Spelling.fold(one.key());
            Declared known = (one instanceof Parameter
                            ? scope.parameters
                            : one instanceof Check ? scope.checks : scope.values)
                    .get(key);
            if (known == null) {
                scope.declare(one, null);
                if (one instanceof Parameter parameter) {
                    (group.isEmpty() ? groups : lastGroups)
                            .computeIfAbsent(
                                    group.isEmpty() ? (heading.isEmpty() ? "Inputs" : heading) : group,
                                    unused -> new ArrayList<>())
                            .add(parameter);
                }
            } else if (!known.equals(one)) {
                throw place.refusal(
                        "this line brings " + one.key() + ", which is already a key above; choose another there");
            }
        }
    }

    void requireRoomForAnOutput(Passage place) {
        Bound.OUTPUTS.require(scope.checks.size() + scope.values.size() + scope.profiles.size() + 1, place);
    }

    /** The model's declaration, but for how it is solved. */
    ModelBuilder declaration(String key) {
        Model extended = base;
        addImpliedValues();
        String name = !title.isEmpty() ? title : extended != null ? extended.title() : key;
        ModelBuilder builder = extended == null ? Model.named(key, name) : extended.extended(key, name);
        for (Map<String, List<Parameter>> some : List.of(groups, lastGroups)) {
            for (Map.Entry<String, List<Parameter>> group : some.entrySet()) {
                builder.group(group.getKey(), group.getValue().toArray(new Parameter[0]));
            }
        }
        List<String> publications = new ArrayList<>(extended == null ? List.of() : List.of(extended.source()));
        publications.addAll(sources);
        double effort = 0.15 + 0.003 * scope.program.cost() + 0.01 * statements.size();
        return builder.rare(folded.toArray(new String[0]))
                .source(publications.isEmpty() ? "The user's own sheet." : String.join("; ", publications))
                .limits(limits.toArray(new String[0]))
                .checks(scope.checks.values().toArray(new Check[0]))
                .values(scope.values.values().toArray(new Value[0]))
                .profiles(scope.profiles.values().toArray(new Profile[0]))
                .leading(leading().toArray(new Scalar[0]))
                .effort(design -> effort + (extended == null ? 0 : extended.effort(design)));
    }

    private void addImpliedValues() {
        for (Statement link : links.isEmpty() ? List.<Statement>of() : links.statements()) {
            Quantity parameter = link.makes(Quantity.class);
            Value value = Value.of(parameter.key(), parameter.symbol(), parameter.label(), parameter.unit());
            if (scope.values.putIfAbsent(Spelling.fold(value.key()), value) == null) {
                followers.put(value, parameter);
            }
        }
        priced = checker.timber != null
                && scope.values.containsValue(Takeoff.VOLUME)
                && scope.values.putIfAbsent(Spelling.fold(Takeoff.BENDING_STRENGTH.key()), Takeoff.BENDING_STRENGTH)
                        == null;
    }

    /** Those of the extended model, then the sheet's first inputs, then its grade. */
    private List<Scalar> leading() {
        List<Scalar> leading = new ArrayList<>(base == null ? List.of() : base.leading());
        int most = leading.size() + 5;
        for (Scalar input : own) {
            if (leading.size() < most && input instanceof Quantity number && number.sliderFrom() < number.sliderTo()) {
                leading.add(input);
            }
        }
        if (base == null && checker.timber != null) {
            leading.add((Scalar) checker.timber.material.get(1));
        }
        leading.removeIf(links::follows);
        return leading;
    }
}
