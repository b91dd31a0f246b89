package lamella.studies.importer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;

/**
 * All that the rows of a header say of one column.
 *
 * @param text as written in the row of names
 * @param units those written in the heading, or in a row of units above or below it
 * @param caption the cell above that spans it, such as "Forces [MN]"
 * @param beside the unit next to its empty place in a row of units, which may once have been merged across it
 * @param mentioned the units that the titles and other captions name
 */
record ColumnHeading(
        String text, String name, List<String> units, Caption caption, String beside, List<String> mentioned) {
    /** @param direct whether it stands right above; a text file does not tell how far to the right it reaches */
    record Caption(Label label, boolean direct) {
        static final Caption NONE = new Caption(new Label("", ""), false);

        /** "Forces [kN, kNm]" has one for each kind. */
        List<String> units() {
            return Stream.of(label.unit().split("[,;]"))
                    .map(String::strip)
                    .filter(unit -> !unit.matches(Header.NO_UNIT))
                    .toList();
        }
    }

    static final ColumnHeading BLANK = new ColumnHeading("", "", List.of(), Caption.NONE, "", List.of());

    /** The unit that is stated for this very column; empty if none is. */
    String unit() {
        return !units.isEmpty()
                ? units.get(0)
                : caption.units().size() == 1 && (caption.direct || Scale.isKnown(caption.label.unit()))
                        ? caption.label.unit()
                        : "";
    }

    /** As the user wrote it, with any unit from the rows around it. */
    String written() {
        return unit().isEmpty() || !text.equals(name) ? text : (name + " [" + unit() + "]").strip();
    }

    Label label() {
        return new Label(name, unit());
    }

    boolean isSilent() {
        return units.isEmpty() && caption.units().isEmpty() && beside.isEmpty() && mentioned.isEmpty();
    }

    /**
     * The unit of the column's bare numbers, for a quantity whose own is {@code own}.
     *
     * @throws InputException where the header leaves it in doubt
     */
    Scale scale(Unit own) {
        Optional<Scale> above = ofKind(caption.units(), own).findFirst();
        if (!units.isEmpty()) {
            Scale scale = new Label(name, units.get(0)).scaleFor(own);
            Stream.concat(
                            units.stream().map(unit -> new Label(name, unit).scaleFor(own)),
                            above.filter(unit -> caption.direct).stream())
                    .filter(other -> !other.isSameAs(scale))
                    .findFirst()
                    .ifPresent(other -> {
                        throw InputException.of(
                                "{0}: the heading says {1} and another row {2}; keep one",
                                name, InputException.quote(units.get(0)), InputException.quote(other.text()));
                    });
            return scale;
        }
        boolean force = isForce(own);
        // Sizes go with sizes; a span that follows "Section [cm]" is hardly in cm.
        if (above.isPresent()
                && (caption.direct || force || (own == Unit.MM && above.get().unit() != Unit.M))) {
            return above.get();
        } else if (!caption.units().isEmpty()
                && (caption.direct
                        ? own != Unit.NONE
                        : force && !Scale.isKnown(caption.units().get(0)))) {
            return new Label(name, caption.label.unit()).scaleFor(own);
        }
        List<Scale> named = ofKind(mentioned, own).distinct().toList();
        if (force && named.size() == 1 && beside.isEmpty()) {
            return named.get(0);
        }
        Stream.of(List.of(beside), caption.units(), mentioned).forEach(near -> requireUndoubted(near, own));
        String word = caption.label.name();
        return force && caption.direct && word.matches("\\S+") && !Doubts.speaksOfForces(word)
                ? new Label(name, word).scaleFor(own)
                : Scale.of(own);
    }

    /** Refuses a bare column where one of the units {@code near} it would change its numbers. */
    void requireUndoubted(List<String> near, Unit own) {
        for (String unit : near) {
            if (!unit.isEmpty() && castsDoubt(unit, own)) {
                throw InputException.of(
                        "{0}: the column has no unit, and the {1} near it may or may not apply; write its unit in the heading",
                        name, InputException.quote(unit));
            }
        }
    }

    static boolean isForce(Unit unit) {
        return unit.engineUnit() == Unit.N || unit.engineUnit() == Unit.NMM;
    }

    /** Under "Units: N, mm" a bare moment is not in kNm, although no unit of moment is named. */
    private boolean castsDoubt(String unit, Unit own) {
        Optional<Scale> alike = Scale.parse(unit, own);
        if (own == Unit.NONE || alike.isPresent()) {
            return own != Unit.NONE && !alike.get().isSameAs(Scale.of(own));
        } else if (!Scale.isKnown(unit)) {
            return Scale.looksLikeUnit(unit);
        }
        boolean system = own.engineUnit() == Unit.NMM
                && ofKind(mentioned, Unit.KN).findAny().isPresent();
        return isForce(own)
                && Stream.of(Unit.KN, Unit.KNM, Unit.M)
                        .filter(usual -> usual != Unit.M || system)
                        .anyMatch(usual -> Scale.parse(unit, usual)
                                .filter(other -> !other.isSameAs(Scale.of(usual)))
                                .isPresent());
    }

    private static Stream<Scale> ofKind(List<String> units, Unit own) {
        return units.stream().flatMap(unit -> Scale.parse(unit, own).stream());
    }
}
