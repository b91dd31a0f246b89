package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The extremes of a figure over some combinations. Those that differ only in which snow case and which wind case they take
 * make a family, whose extreme is that of its worst snow with its worst wind. So the work hardly grows with the cases.
 */
final class Envelope {
    /**
     * Combinations with the same factors, k_mod and duration.
     *
     * @param choices for each term the actions of which it takes one
     * @param members the places of its combinations
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Family(LoadCombination first, double[] factors, int[][] choices, int[] members) {}

    final List<LoadCombination> combinations;
    final Family[] families;
    private final boolean[] optional;

    /** The sets of actions that the families choose from, and each family's places among them. */
    private final int[][] terms;

    private final int[][] termsOf;
    private final double[] lows;
    private final double[] highs;

    Envelope(Structure structure, List<Action> actions, List<LoadCombination> combinations) {
        this.combinations = combinations;
        optional = new boolean[actions.size()];
        int[] terms = new int[optional.length];
        Structure.Kind[] kinds = new Structure.Kind[optional.length];
        for (int i = 0; i < terms.length; i++) {
            optional[i] = actions.get(i).isOptional();
            kinds[i] = structure.cases().get(actions.get(i).ofCase()).kind();
            boolean excludes = kinds[i] == Structure.Kind.SNOW || kinds[i] == Structure.Kind.WIND;
            terms[i] = excludes ? Arrays.asList(kinds).indexOf(kinds[i]) : i;
        }
        List<double[]> keys = new ArrayList<>();
        List<BitSet> groups = new ArrayList<>();
        for (int c = 0; c < combinations.size(); c++) {
            double[] key = key(combinations.get(c), terms);
            int group = keys.size() - 1;
            while (group >= 0 && !Arrays.equals(key, keys.get(group))) {
                group--;
            }
            if (group < 0) {
                group = keys.size();
                keys.add(key);
                groups.add(new BitSet());
            }
            groups.get(group).set(c);
        }
        List<Family> found = new ArrayList<>();
        groups.forEach(group -> add(places(group), terms, found));
        families = found.toArray(Family[]::new);
        List<int[]> distinct = new ArrayList<>();
        termsOf = new int[families.length][];
        for (int f = 0; f < families.length; f++) {
            termsOf[f] = Arrays.stream(families[f].choices)
                    .mapToInt(choices -> place(choices, distinct))
                    .toArray();
        }
        this.terms = distinct.toArray(int[][]::new);
        lows = new double[distinct.size()];
        highs = new double[distinct.size()];
    }

    /** The greatest of a family with that sign, where each action that acts adds {@code creep} without a factor. */
    double greatest(Family family, int sign, double[] parts, double[] creep) {
        double sum = 0;
        for (int term = 0; term < family.factors.length; term++) {
            int[] choices = family.choices[term];
            double most = optional[choices[0]] ? 0 : Double.NEGATIVE_INFINITY;
            for (int i : choices) {
                most = Math.max(most, sign * (family.factors[term] * parts[i] + creep[i]));
            }
            sum += most;
        }
        return sum;
    }

    /** Enters each family's least and greatest figure, {@code stride} apart from {@code at} on. Its terms are sought once for all. */
    void range(double[] parts, int first, int step, double[] into, int at, int stride) {
        for (int term = 0; term < terms.length; term++) {
            double least = optional[terms[term][0]] ? 0 : Double.POSITIVE_INFINITY;
            double most = -least;
            for (int i : terms[term]) {
                double part = parts[first + step * i];
                least = part >= least ? least : part;
                most = part <= most ? most : part;
            }
            lows[term] = least;
            highs[term] = most;
        }
        for (int f = 0; f < families.length; f++) {
            double least = 0;
            double most = 0;
            double[] factors = families[f].factors;
            int[] own = termsOf[f];
            for (int k = 0; k < factors.length; k++) {
                least += factors[k] * lows[own[k]];
                most += factors[k] * highs[own[k]];
            }
            into[at + stride * f] = least;
            into[at + stride * f + 1] = most;
        }
    }

    private static double[] key(LoadCombination combination, int[] terms) {
        double[] key = new double[terms.length + 1];
        key[0] = combination.lasts() ? combination.kMod() : -combination.kMod();
        for (int i = 0; i < terms.length; i++) {
            key[1 + terms[i]] += combination.factors()[i];
        }
        return key;
    }

    /** Cases with durations of their own can leave out some pairs of snow and wind; then each combination stands alone. */
    private void add(int[] members, int[] terms, List<Family> into) {
        BitSet acting = new BitSet();
        BitSet pairs = new BitSet();
        for (int member : members) {
            double[] factors = combinations.get(member).factors();
            int pair = 0;
            for (int i = 0; i < factors.length; i++) {
                if (factors[i] != 0) {
                    acting.set(i);
                    pair = terms[i] == i ? pair : pair * factors.length + i;
                }
            }
            pairs.set(pair);
        }
        LoadCombination first = combinations.get(members[0]);
        int[] taken = places(acting);
        int[] own = Arrays.stream(taken).filter(i -> first.factors()[i] != 0).toArray();
        double[] factors = new double[own.length];
        int[][] choices = new int[own.length][];
        int size = 1;
        for (int k = 0; k < own.length; k++) {
            BitSet alike = new BitSet();
            for (int i : taken) {
                alike.set(i, terms[i] == terms[own[k]]);
            }
            factors[k] = first.factors()[own[k]];
            choices[k] = places(alike);
            size *= choices[k].length;
        }
        if (size == pairs.cardinality()) {
            into.add(new Family(first, factors, choices, members));
        } else {
            Arrays.stream(members).forEach(member -> add(new int[] {member}, terms, into));
        }
    }

    private static int place(int[] choices, List<int[]> among) {
        for (int i = 0; i < among.size(); i++) {
            if (Arrays.equals(choices, among.get(i))) {
                return i;
            }
        }
        among.add(choices);
        return among.size() - 1;
    }

    private static int[] places(BitSet set) {
        return set.stream().toArray();
    }
}
