package lamella.studies.importer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.table.Cell;

/**
 * The unit of a column. Tables compose units that the engine has no name for, so it is one of the engine's times a
 * power of ten.
 */
record Scale(Unit unit, int shift, String text) {
    private static final Pattern FILLERS = Pattern.compile("[\\h·⋅•∙*×^._-]");
    /** Taken as units only to be refused; a column headed "span ft" would otherwise pass unread. */
    private static final Pattern FOREIGN =
            Pattern.compile("dm|km|ft|feet|in|inch(es)?|psi|ksi|psf|plf|ksf|klf|rad|ftk(ips?)?|kft|(ft|in)lbf?"
                    + "|(lb[fs]?|kips?|tonnes?|ton[fs]?|tf?|kgf?|kp|mp|kn|n)/?(mm|cm|dm|m|ft|in)?[23]?");

    private static final Map<String, Scale> BY_NAME = byName();

    static Scale of(Unit unit) {
        return new Scale(unit, 0, unit.plain());
    }

    static Unit unitOf(Parameter parameter) {
        return parameter instanceof Quantity quantity
                ? quantity.unit()
                : parameter instanceof Positions ? Unit.M : Unit.NONE;
    }

    /** The unit that a text names, if it is of the same kind as {@code own}. */
    static Optional<Scale> parse(String text, Unit own) {
        if (own == Unit.NONE && text.matches("[-–/1]")) {
            return Optional.of(of(own));
        }
        // Programs write kN_m for kN/m and for kNm; the kind tells which.
        for (String name : List.of(name(text), name(text.replace('_', '/').replace("/per/", "/")))) {
            Scale scale = BY_NAME.get(name);
            if (scale != null && scale.unit.measure().equals(own.measure())) {
                return Optional.of(scale);
            }
        }
        return Optional.empty();
    }

    static boolean isKnown(String text) {
        return text.length() < 20 && BY_NAME.containsKey(name(text));
    }

    /** Whether a text is a unit, be it one that Lamella does not know. */
    static boolean looksLikeUnit(String text) {
        return text.length() < 20
                && (isKnown(text) || FOREIGN.matcher(name(text)).matches());
    }

    static Message allowed(Unit own) {
        return own == Unit.NONE
                ? Message.of("it takes none")
                : Message.quoting(
                        "use {0}", own.alike().stream().map(Unit::plain).collect(Collectors.joining(", ")));
    }

    boolean isSameAs(Scale other) {
        return engine(BigDecimal.ONE) == other.engine(BigDecimal.ONE);
    }

    /** Reads a number in this unit, or in the one that follows it, and gives it in the engine's. */
    double engine(Quantity quantity, String cell, Notation notation) {
        BigDecimal simple = CellNumbers.simple(cell, notation);
        if (simple != null) {
            return engine(simple);
        }
        String bare = CellNumbers.unmarked(cell);
        int end = CellNumbers.digitsEnd(bare);
        String named = Label.tidy(bare.substring(end));
        Optional<Scale> given = named.isEmpty() ? Optional.of(this) : end == 0 ? Optional.empty() : parse(named, unit);
        try {
            return given.isPresent() ? given.get().engine(bare.substring(0, end), notation) : notation.read(bare, unit);
        } catch (InputException e) {
            throw e.at(quantity.key());
        }
    }

    /** As {@link #engine}, with the model's sign, and only if the quantity allows it. */
    double read(Quantity quantity, String cell, Notation notation, Sign sign) {
        double value = sign.of(engine(quantity, cell, notation));
        if (!quantity.allows(value)) {
            throw quantity.refusal(Message.quoting(
                    sign == Sign.TURNED ? "{0}, with its sign turned," : "{0}", InputException.quote(cell)));
        }
        return value;
    }

    Design set(Design design, Parameter parameter, String cell, Notation notation, Sign sign) {
        if (parameter instanceof Quantity quantity) {
            return design.with(quantity, read(quantity, cell, notation, sign));
        } else if (parameter instanceof Positions && unit != Unit.M) {
            throw InputException.of("{0}: a list of positions is in m, not in {1}", parameter.key(), text);
        }
        return design.with(parameter, cell, notation);
    }

    /** An engine value as a number in this unit. */
    Cell show(double value) {
        return shift == 0
                ? Cell.of(value, unit)
                : Cell.of(new BigDecimal(unit.exact(value))
                        .scaleByPowerOfTen(-shift)
                        .doubleValue());
    }

    private double engine(String digits, Notation notation) {
        return shift == 0 ? notation.read(digits, unit) : engine(BigDecimal.valueOf(notation.read(digits, Unit.NONE)));
    }

    private double engine(BigDecimal number) {
        return unit.toEngine(number.scaleByPowerOfTen(shift));
    }

    private static String name(String text) {
        return FILLERS.matcher(text.replace("_per_", "/").replace(" per ", "/"))
                .replaceAll("")
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4')
                .replaceAll("[°º]", "deg")
                .toLowerCase(Locale.ROOT);
    }

    /** The engine's units, and every force times or over a length. */
    private static Map<String, Scale> byName() {
        Map<String, Scale> all = new HashMap<>();
        Map.of("N", 0, "daN", 1, "kN", 3, "MN", 6).forEach((force, f) -> {
            add(all, new Scale(Unit.N, f, force));
            Map.of("mm", 0, "cm", 1, "m", 3).forEach((length, l) -> {
                add(all, new Scale(Unit.NMM, f + l, force + length));
                add(all, new Scale(Unit.NMM2, f + 2 * l, force + length + "2"));
                add(all, new Scale(Unit.N_PER_MM, f - l, force + "/" + length));
                add(all, new Scale(Unit.MPA, f - 2 * l, force + "/" + length + "2"));
                add(all, new Scale(Unit.N_PER_MM3, f - 3 * l, force + "/" + length + "3"));
            });
        });
        Arrays.stream(Unit.values()).filter(unit -> unit != Unit.NONE).forEach(unit -> add(all, of(unit)));
        List.of("degree", "degrees").forEach(name -> all.put(name, of(Unit.DEGREE)));
        List.of("µm", "μm", "um").forEach(name -> all.put(name, new Scale(Unit.MM, -3, "µm")));
        all.put("mkn", of(Unit.KNM));
        return Map.copyOf(all);
    }

    private static void add(Map<String, Scale> all, Scale scale) {
        all.put(scale.text.toLowerCase(Locale.ROOT), scale);
    }
}
