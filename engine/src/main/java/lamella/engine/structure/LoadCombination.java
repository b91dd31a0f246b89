package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lamella.engine.eurocode.ActionFactors;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.model.Actual;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A factor for each {@link Action}. An optional one acts with its factor or not at all, unless the combination is settled.
 *
 * @param lasts whether no load in it is shorter than long-term
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LoadCombination(double[] factors, double kMod, boolean lasts) {
    /** One way in which a variable action can be there: a snow case, a wind case, or the imposed cases up to a duration. */
    private record Presence(List<Integer> actions, double kMod, boolean lasts) {}

    /** Collects the combinations with one factor on the permanent loads. */
    private record Maker(
            List<Action> actions,
            ActionFactors.@Nullable Action[] kinds,
            double permanentKMod,
            List<LoadCombination> all) {
        /** With no leading action, all of them accompany. */
        void add(double dead, double variable, List<Presence> present, @Nullable Presence leading) {
            double[] factors = new double[actions.size()];
            Arrays.setAll(factors, i -> kinds[i] == null ? dead : 0);
            double kMod = permanentKMod;
            boolean lasts = true;
            for (Presence one : present) {
                double sum = 0;
                for (int i : one.actions) {
                    factors[i] = variable
                            * (one.equals(leading)
                                    ? 1
                                    : Objects.requireNonNull(kinds[i]).psi0());
                    sum += factors[i];
                }
                if (sum == 0) {
                    return;
                }
                kMod = Math.max(kMod, one.kMod);
                lasts &= one.lasts;
            }
            all.add(new LoadCombination(factors, kMod, lasts));
        }
    }

    /** EN 1990 6.4.3.2. */
    static List<LoadCombination> design(Structure structure, List<Action> actions, ActionFactors code) {
        Maker maker = maker(structure, actions, code);
        // In an actual state the permanent load has one value, and no least one.
        boolean hasDead = code.actual() == null && Arrays.asList(maker.kinds).contains(null);
        for (List<Presence> present : mixes(structure, maker)) {
            if (present.isEmpty() || (code.leadingDead() > 0 && hasDead)) {
                maker.add(
                        present.isEmpty() ? Math.max(code.dead(), code.leadingDead()) : code.leadingDead(),
                        code.variable(),
                        present,
                        null);
            }
            if (present.isEmpty() && hasDead) {
                maker.add(1, 0, present, null);
            }
            for (Presence leading : present) {
                maker.add(code.dead(), code.variable(), present, leading);
                if (hasDead) {
                    maker.add(1, code.variable(), present, leading);
                }
            }
        }
        Actual actual = code.actual();
        for (int i = 0; actual != null && i < actions.size(); i++) {
            double times = actual.of(Actual.Load.valueOf(
                    structure.cases().get(actions.get(i).ofCase()).kind().name()));
            for (LoadCombination combination : maker.all) {
                combination.factors[i] *= times;
            }
        }
        return maker.all;
    }

    /** EN 1990 (6.14b). */
    static List<LoadCombination> characteristic(Structure structure, List<Action> actions, ActionFactors code) {
        Maker maker = maker(structure, actions, code);
        maker.add(1, 0, List.of(), null);
        mixes(structure, maker).forEach(present -> present.forEach(leading -> maker.add(1, 1, present, leading)));
        return maker.all;
    }

    /** EN 1990 (6.11b), with ψ_2 on every variable action. */
    static List<LoadCombination> fire(Structure structure, List<Action> actions, ActionFactors code) {
        double[] lasting = lasting(structure, actions, code);
        Map<List<Double>, LoadCombination> all = new LinkedHashMap<>();
        for (LoadCombination present : characteristic(structure, actions, code)) {
            double[] factors = new double[lasting.length];
            Arrays.setAll(factors, i -> present.factors[i] == 0 ? 0 : lasting[i]);
            all.putIfAbsent(Arrays.stream(factors).boxed().toList(), new LoadCombination(factors, 1, false));
        }
        return List.copyOf(all.values());
    }

    /** The share of each action that lasts. */
    static double[] lasting(Structure structure, List<Action> actions, ActionFactors code) {
        return Arrays.stream(maker(structure, actions, code).kinds)
                .mapToDouble(kind -> kind == null ? 1 : kind.psi2())
                .toArray();
    }

    LoadCombination with(double[] others) {
        return new LoadCombination(others, kMod, lasts);
    }

    /** As "1.35 dead + 1.5 snow". */
    Message name(Structure structure, List<Action> actions) {

        Map<Integer, Message> terms = new LinkedHashMap<>();
        for (int i = 0; i < factors.length; i++) {
            Message name =
                    Name.said(structure.cases().get(actions.get(i).ofCase()).name());
            if (factors[i] != 0) {
                terms.putIfAbsent(
                        actions.get(i).ofCase(),
                        factors[i] == 1 ? name : Message.of("{0} {1}", Numbers.significant(factors[i], 4), name));
            }
        }
        return terms.isEmpty() ? Message.of("no load") : Message.join(" + ", List.copyOf(terms.values()));
    }

    private static Maker maker(Structure structure, List<Action> actions, ActionFactors code) {
        ActionFactors.@Nullable Action[] kinds = new ActionFactors.Action[actions.size()];
        for (int i = 0; i < kinds.length; i++) {
            Structure.Case own = structure.cases().get(actions.get(i).ofCase());
            if (own.kind() != Structure.Kind.PERMANENT) {
                kinds[i] = code.changed(
                        own.kind() == Structure.Kind.IMPOSED
                                ? code.imposed()
                                : own.kind() == Structure.Kind.SNOW ? code.snow() : code.wind(),
                        own.duration(),
                        own.psi0(),
                        own.psi2());
            }
        }
        return new Maker(actions, kinds, LoadDuration.PERMANENT.kMod(code.service()), new ArrayList<>());
    }

    /** Every choice of at most one presence of each variable action. */
    private static List<List<Presence>> mixes(Structure structure, Maker maker) {
        List<List<Presence>> mixes = new ArrayList<>(List.of(List.of()));
        for (Structure.Kind kind : List.of(Structure.Kind.IMPOSED, Structure.Kind.SNOW, Structure.Kind.WIND)) {
            List<Integer> own = new ArrayList<>();
            for (int i = 0; i < maker.kinds.length; i++) {
                if (structure.cases().get(maker.actions.get(i).ofCase()).kind() == kind) {
                    own.add(i);
                }
            }
            int known = mixes.size();
            Set<Double> durations = new HashSet<>();
            for (int i : own) {
                ActionFactors.Action one = Objects.requireNonNull(maker.kinds[i]);
                // The longer imposed loads also act without the shorter, under their own k_mod.
                if (kind != Structure.Kind.IMPOSED || durations.add(one.kMod())) {
                    Presence presence = new Presence(
                            kind != Structure.Kind.IMPOSED
                                    ? List.of(i)
                                    : own.stream()
                                            .filter(k -> Objects.requireNonNull(maker.kinds[k])
                                                            .kMod()
                                                    <= one.kMod())
                                            .toList(),
                            one.kMod(),
                            one.lasts());
                    for (int k = 0; k < known; k++) {
                        List<Presence> more = new ArrayList<>(mixes.get(k));
                        more.add(presence);
                        mixes.add(more);
                    }
                }
            }
        }
        return mixes;
    }
}
