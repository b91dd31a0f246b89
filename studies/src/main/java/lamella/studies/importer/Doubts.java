package lamella.studies.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.model.Choice;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** What a column that is not read looks as if it were meant for. A default must not be checked in its place. */
record Doubts(ColumnHeading heading, Survey.Column cells) {
    private static final String INDICES = "([xyz123]|ed|sd|[dkuc]|uls|max|min|start|mid|end|left|right|[ij]|\\d)*";
    private static final Pattern MOMENT =
            Pattern.compile("[mt]t?" + INDICES + "|.*(moment|bending|torsion|bieg|upogib).*");
    private static final Pattern SHEAR =
            Pattern.compile("[vq]" + INDICES + "|.*(shear|querkr|schub|strig|strižn|prečn).*");
    private static final Pattern AXIAL =
            Pattern.compile("[np]t?" + INDICES + "|.*(axial|normal|tension|compress|osna|längskr).*");
    private static final Pattern FORCE = Pattern.compile("[fs]" + INDICES + "|.*(force|kraft|sila|effort).*");
    private static final Pattern NAMING = Pattern.compile(
            "|id|no\\.?|nr\\.?|#|index|[xyz]|.*(member|node|beam|bar|frame|element|case|comb|stor(e)?y|station|section|name|row|date|year|step).*");
    private static final Pattern LOAD =
            Pattern.compile("[gqsw](k|d|ed)|[gq]|.*(load|dead|live|imposed|snow|wind|last|obtežba|schnee|sneg).*");
    private static final List<Unit> ACTIONS = List.of(Unit.KN, Unit.KNM, Unit.KN_PER_M, Unit.KN_PER_M2);
    private static final Pattern SECTION = Pattern.compile("b[x×/]h|.*(section|profil|querschnitt|prerez).*");
    private static final Pattern SIDES = Pattern.compile("\\d\\d\\h*[xX×*/]\\h*\\d\\d");
    private static final Map<String, String> SYNONYMS = Map.of(
            "depth", "height", "höhe", "height", "višina", "height", "breadth", "width", "breite", "width", "širina",
            "width");

    boolean isNaming() {
        return !heading.name().isEmpty()
                && NAMING.matcher(folded(heading.name())).matches();
    }

    /** Whether the column holds an internal force of any kind, going by its name and unit. */
    boolean isInternalForce() {
        return Stream.of(Unit.N, Unit.NMM).anyMatch(kind -> admits(kind) && isNamedAs(kind));
    }

    boolean isNamedAs(Quantity force) {
        return admits(force.unit()) && isNamedAs(force.unit()) && !isOtherForce(force);
    }

    /** @param anything whether any column of numbers might be it, as when the table gives no force at all */
    boolean couldBe(Quantity force, boolean anything) {
        // A unit in another row may be a piece of a title, and does not rule out a force's own symbol.
        boolean symbol = cells.hasNumbers && force.forceSymbols().contains(heading.text());
        return symbol
                || (admits(force.unit())
                        && !isOtherForce(force)
                        && (isNamedAs(force.unit())
                                || (!unit().isEmpty() && (Scale.isKnown(unit()) || !isNaming()))
                                || (!isNaming() && (anything || cells.hasNegative))));
    }

    /** Whether a parameter is a load or a force. Strengths and stiffnesses have the same dimensions, but not these units. */
    static boolean isAction(Parameter parameter) {
        return parameter instanceof Quantity quantity && ACTIONS.contains(quantity.unit());
    }

    /** Whether the column holds loads or forces of any kind. */
    boolean holdsActions() {
        return ACTIONS.stream().anyMatch(this::holds);
    }

    /** Whether the column holds loads or forces of this kind, going by its unit or, with none, by its name. */
    boolean holds(Unit action) {
        if (!cells.hasNumbers) {
            return false;
        } else if (!unit().isEmpty()) {
            return Scale.parse(unit(), action)
                    .filter(scale -> action != Unit.KN_PER_M2 || scale.isSameAs(Scale.of(action)) || isNamedAsLoad())
                    .isPresent();
        }
        // A small n, m or t is more often a count, a mass or a thickness.
        return ColumnHeading.isForce(action)
                ? !isNaming() && !heading.name().matches("\\p{Ll}\\d?") && matches(action, heading.name())
                : isNamedAsLoad();
    }

    private boolean isNamedAsLoad() {
        return !isNaming() && LOAD.matcher(folded(heading.name())).matches();
    }

    /** Whether this is a larger moment or shear of the same letter as the column that is read: Mz beside My. */
    boolean outweighs(Doubts read, Quantity force) {
        return !AXIAL.matcher(folded(force.key())).matches()
                && isNamedAs(force)
                && heading.name().regionMatches(true, 0, read.heading.name(), 0, 1)
                && largest(force) > read.largest(force);
    }

    private double largest(Quantity force) {
        Scale scale = Scale.parse(unit(), force.unit()).orElse(Scale.of(force.unit()));
        return cells.largest * scale.engine(force, "1", Notation.DECIMAL_POINT);
    }

    /** Whether the cells are a choice's strength classes or load durations, whatever the heading: "Material". */
    boolean holdsOptionsOf(Choice<?> choice) {
        return choice.options().stream()
                .anyMatch(option -> (option instanceof Grade || option instanceof LoadDuration)
                        && Spelling.fold(option.key()).equals(Spelling.fold(cells.first)));
    }

    /** Whether the cells give two sides of a section at once: "GL 140x600". */
    boolean holdsSections() {
        return SECTION.matcher(folded(heading.name())).matches()
                && SIDES.matcher(cells.first).find();
    }

    /** Whether the heading is a parameter's symbol, or more or less than its name: "h", "beam height" for height, "height" for top-height. */
    boolean resembles(Quantity quantity, Model model) {
        boolean alike = Scale.parse(unit(), quantity.unit()).isPresent();
        if (!cells.hasNumbers || !(alike || unit().isEmpty())) {
            return false;
        }
        boolean symbol = !quantity.symbol().isEmpty()
                && heading.name()
                        .replaceAll("[_,]", "")
                        .equalsIgnoreCase(quantity.symbol().replaceAll("[_,]", ""));
        boolean dimensioned =
                quantity.unit() != Unit.NONE && (alike || model.leading().contains(quantity));
        String name = words(SYNONYMS.getOrDefault(heading.name().toLowerCase(Locale.ROOT), heading.name()));
        boolean part = words(quantity.key()).endsWith(name) && model.leading().contains(quantity);
        return dimensioned && (symbol || part || name.contains(words(quantity.key())));
    }

    Optional<Parameter> misspelt(List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> Spelling.isSlip(heading.name(), parameter.key())
                        || (parameter.label().length() > 8 && Spelling.isSlip(heading.name(), parameter.label())))
                .findFirst();
    }

    /** The unit in the header, or else the one behind the first number. */
    private String unit() {
        String inCell =
                cells.first.substring(CellNumbers.digitsEnd(cells.first)).strip();
        return heading.unit().isEmpty() && Scale.looksLikeUnit(inCell) ? inCell : heading.unit();
    }

    private boolean admits(Unit kind) {
        boolean guessed = heading.units().isEmpty() && !heading.caption().direct();
        return cells.hasNumbers
                && (!Scale.isKnown(unit())
                        || Scale.parse(unit(), kind).isPresent()
                        || (guessed && matches(kind, heading.name())));
    }

    private boolean isNamedAs(Unit kind) {
        return matches(kind, heading.name())
                || (!isNaming() && matches(kind, heading.caption().label().name()));
    }

    /** Whether a word over a column of forces speaks of forces, and so is no unit. */
    static boolean speaksOfForces(String word) {
        return matches(Unit.N, word)
                || matches(Unit.NMM, word)
                || NAMING.matcher(folded(word)).matches()
                || folded(word).matches("(max|min|design|uls|value|result).*");
    }

    private static boolean matches(Unit kind, String name) {
        return (kind.engineUnit() == Unit.NMM ? Stream.of(MOMENT) : Stream.of(SHEAR, AXIAL, FORCE))
                .anyMatch(pattern -> pattern.matcher(folded(name)).matches());
    }

    /** Vy is no axial force, N no shear, and neither is a moment. */
    private boolean isOtherForce(Quantity force) {
        List<Pattern> families = Stream.of(MOMENT, SHEAR, AXIAL)
                .filter(family -> family.matcher(folded(heading.name())).matches())
                .toList();
        boolean tangential = folded(heading.name()).startsWith("t")
                && Scale.parse(unit(), Unit.N).isPresent();
        return !families.isEmpty()
                && !tangential
                && Stream.concat(Stream.of(force.key()), force.forceSymbols().stream())
                        .noneMatch(name -> families.stream()
                                .anyMatch(family -> family.matcher(folded(name)).matches()));
    }

    private static String folded(String name) {
        return Spelling.fold(name).replaceAll("[,.|()]", "");
    }

    private static String words(String name) {
        return " " + name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ") + " ";
    }
}
