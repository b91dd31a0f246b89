package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The combinations and the reaches that can govern a check. No utilisation falls as a force grows, so the extreme forces
 * of a section bound all of its combinations, and those of a family all of the family's. Most are never tried.
 */
final class Contest {
    private record Entry(Station station, double bound) {}

    /** A peak rises above its nearest sections by a few per cent, so what stays below this share of the best cannot win. */
    private static final double NEAR = 0.85;

    private final Scan<Station> scan;
    private final Failure failure;
    private final Envelope envelope;
    private final List<Station.Choice> choices;
    private final List<Entry> entries = new ArrayList<>();

    /** Each family's least critical factor. */
    private final double[] critical;

    /** The greatest utilisation so far of each choice, and at each section that was tried. */
    private final double[] figures;

    private final List<Entry> tried = new ArrayList<>();

    private Station.@Nullable Choice leader;
    private @Nullable Station leading;
    private double best = TimberSection.NONE;
    private double reached;

    /** The choices are those of the envelope's combinations, in order. */
    Contest(Scan<Station> scan, Failure failure, Envelope envelope, List<Station.Choice> choices) {
        this.scan = scan;
        this.failure = failure;
        this.envelope = envelope;
        this.choices = choices;
        figures = new double[choices.size()];
        Arrays.fill(figures, TimberSection.NONE);
        critical = new double[envelope.families.length];
        double least = Double.POSITIVE_INFINITY;
        boolean lasts = false;
        for (int f = 0; f < critical.length; f++) {
            critical[f] = Double.POSITIVE_INFINITY;
            for (int member : envelope.families[f].members()) {
                critical[f] = Math.min(critical[f], choices.get(member).critical());
            }
            least = Math.min(least, critical[f] * envelope.families[f].first().kMod());
            lasts |= envelope.families[f].first().lasts();
        }
        LoadCombination scaled = new LoadCombination(new double[0], 1, lasts);
        for (Station station : scan.sections()) {
            double bound = station.bound(failure, envelope, critical.length, scaled, least);
            if (bound != TimberSection.NONE) {
                entries.add(new Entry(station, bound));
                if (bound > entries.get(0).bound) {
                    Collections.swap(entries, 0, entries.size() - 1);
                }
            }
        }
        run(Double.NaN);
    }

    /** The worst of the sections that were tried. Null where the check arises at none. */
    Station.@Nullable Worst leader() {
        return leader == null || leading == null ? null : leading.worst(failure, List.of(leader));
    }

    /** Where the choices only bound their critical factors, what competes is what comes near a utilisation that is truly reached. */
    void lowerTo(double utilisation) {
        if (utilisation < best) {
            tried.clear();
            run(utilisation);
        }
    }

    List<Station.Choice> choices() {
        return IntStream.range(0, figures.length)
                .filter(i -> competes(figures[i]))
                .mapToObj(choices::get)
                .toList();
    }

    Scan<Station> scan() {
        Set<Station> near = new HashSet<>();
        tried.stream().filter(entry -> competes(entry.bound)).forEach(entry -> near.add(entry.station));
        return scan.around(near::contains);
    }

    private void run(double fixed) {
        reached = Double.isNaN(fixed) ? 0 : fixed;
        // The highest bound comes first, and rules out most of the others.
        for (Entry entry : entries) {
            if (!competes(entry.bound) || (entry.bound == 0 && leader != null)) {
                continue;
            }
            double most = TimberSection.NONE;
            for (int f = 0; f < critical.length; f++) {
                Envelope.Family family = envelope.families[f];
                if (family.members().length == 1
                        || competes(entry.station.bound(failure, envelope, f, family.first(), critical[f]))) {
                    most = Math.max(most, attempt(entry.station, family));
                    reached = Double.isNaN(fixed) ? Math.max(0, best) : fixed;
                }
            }
            tried.add(new Entry(entry.station, most));
        }
    }

    private double attempt(Station station, Envelope.Family family) {
        double most = TimberSection.NONE;
        for (int member : family.members()) {
            double figure = station.utilisation(failure, choices.get(member));
            figures[member] = Math.max(figures[member], figure);
            most = Math.max(most, figure);
            if (!(figure <= best) && !Double.isNaN(best)) {
                best = figure;
                leader = choices.get(member);
                leading = station;
            }
        }
        return most;
    }

    private boolean competes(double utilisation) {
        return utilisation != TimberSection.NONE && !(utilisation < NEAR * reached);
    }
}
