package lamella.engine.calc;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Finds what a sheet allows and its author hardly meant. A warning stops nothing, since old sheets must keep running. */
final class Cautions {
    /**
     * What a formula's dimension does not tell.
     *
     * @param bare whether it is made of plain numbers alone, with no unit and no π
     * @param designs the registers of the design loads in it
     * @param aspect whether it is a length over a side of the section
     */
    private record Trait(boolean angle, boolean bare, Set<Integer> designs, boolean aspect) {}

    record Warning(Fault place, Message sentence) {}

    /** What a formula is made from, at whatever remove. */
    enum Mark {
        MOVEMENT,
        BEARING,
        /** What a fire leaves of a section. */
        FIRE,
        /** A design strength of the timber. */
        STRENGTH,
        /** An envelope whose combinations differ in k_mod. */
        UNSCALED,
        /** That, held against such a strength. */
        MISMATCH
    }

    private static final Trait NONE = new Trait(false, false, Set.of(), false);
    private static final Set<String> IN_FIRE = Set.of("charring", "residual", "burning", "burning_apex");
    private static final int MOST_DESIGNS = 16;

    private final Program program;
    private final IdentityHashMap<Object, Trait> traits = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Set<Mark>> marks = new IdentityHashMap<>();

    /** By line, the first of each. */
    final Map<Integer, Warning> warnings = new TreeMap<>();

    Cautions(Program program) {
        this.program = program;
    }

    void warn(Passage place, String sentence) {
        warn(place, Message.of(sentence));
    }

    void warn(Passage place, Message sentence) {
        warnings.putIfAbsent(
                place.number(), new Warning(Objects.requireNonNull(place.refusal(sentence).fault), sentence));
    }

    /** Hands a formula's traits on to the symbol that it defines. */
    void define(Symbol symbol, Typed formula) {
        requireAngle(symbol.unit(), formula);
        marks.put(symbol, marks(formula));
        Trait trait = trait(formula);
        traits.put(symbol, symbol.unit() == Unit.DEGREE ? new Trait(true, false, trait.designs, false) : trait);
    }

    /** Where a formula stands for something in this unit. */
    void requireAngle(Measure unit, Typed formula) {
        double size = size(formula);
        if (unit == Unit.DEGREE
                && !trait(formula).angle
                && (trait(formula).bare ? size > Math.PI / 2 || size == 1 : size > 2 * Math.PI + 1e-9)) {
            inRadians(formula);
        }
    }

    /** A rule that takes the slenderness l / i. */
    void requireSlenderness(Typed formula) {
        if (trait(formula).aspect) {
            warn(
                    formula.syntax().place(),
                    "buckling with one argument takes the slenderness l / i, and this looks like a length over a depth. Give it both, as in buckling(l, h).");
        }
    }

    void requireScaled(Typed check) {
        if (marks(check).contains(Mark.MISMATCH)) {
            warn(
                    check.syntax().place(),
                    "This holds the extreme of all combinations against one timber strength, though each has its own k_mod. Write scaled(greatest) or scaled(least).");
        }
    }

    Set<Mark> marks(Typed part) {
        Set<Mark> known = marks.get(part);
        if (known != null) {
            return known;
        }
        Set<Mark> found = EnumSet.noneOf(Mark.class);
        part.parts().forEach(inner -> found.addAll(marks(inner)));
        Symbol symbol = part.symbol();
        found.addAll(symbol == null ? Set.of() : marks.getOrDefault(symbol, Set.of()));
        if (symbol != null
                && symbol.role() == Symbol.Role.TIMBER
                && symbol.shown().endsWith(",d")) {
            found.add(Mark.STRENGTH);
        } else if (part.routine() instanceof StructureCall reading) {
            found.addAll(
                    reading.readsMovement()
                            ? Set.of(Mark.MOVEMENT)
                            : reading.isUnscaled() ? Set.of(Mark.UNSCALED) : Set.of());
        } else if (part.routine() instanceof RuleCall call
                && !call.rule().results().isEmpty()) {
            String result = call.rule().results().get(0).symbol();
            found.addAll(call.rule().name().equals("bearing") ? Set.of(Mark.BEARING) : Set.of());
            found.addAll(IN_FIRE.contains(call.rule().name()) ? Set.of(Mark.FIRE) : Set.of());
            found.addAll(
                    result.equals("F_v,Rd")
                            ? Set.of(Mark.STRENGTH)
                            : result.startsWith("η") && found.contains(Mark.UNSCALED)
                                    ? Set.of(Mark.MISMATCH)
                                    : Set.of());
        } else if (part.syntax().is("/")
                && marks(part.part(0)).contains(Mark.UNSCALED)
                && marks(part.part(1)).contains(Mark.STRENGTH)) {
            found.add(Mark.MISMATCH);
        }
        if (symbol != null
                && symbol.role() == Symbol.Role.TIMBER
                && symbol.shown().equals("f_c,90,d")) {
            found.add(Mark.BEARING);
        }
        marks.put(part, found.isEmpty() ? Set.of() : found);
        return found;
    }

    /** Looks at a part whose own parts it has seen. */
    void inspect(Typed part) {
        if (!traits.containsKey(part)) {
            traits.put(
                    part,
                    switch (part.syntax().kind()) {
                        case NUMBER, UNIT ->
                            new Trait(
                                    Checker.unit(part.syntax()) == Unit.DEGREE,
                                    Checker.unit(part.syntax()) == Unit.NONE
                                            && part.syntax().parts().isEmpty()
                                            && part.syntax().kind() == Syntax.Kind.NUMBER,
                                    Set.of(),
                                    false);
                        case NAME, KEY -> named(part.symbol());
                        case PIECE -> trait(part.part(0));
                        case OPERATOR ->
                            part.parts().size() == 2
                                    ? operation(part)
                                    : part.isCondition() ? NONE : trait(part.part(0));
                        case CALL -> call(part);
                        default -> NONE;
                    });
        }
    }

    private Trait named(@Nullable Symbol symbol) {
        return symbol == null
                ? NONE
                : traits.getOrDefault(
                        symbol,
                        new Trait(
                                symbol.unit() == Unit.DEGREE,
                                symbol.unit() == Unit.NONE && symbol.role() == Symbol.Role.INPUT,
                                Set.of(),
                                false));
    }

    private Trait operation(Typed part) {
        Syntax sign = part.syntax();
        Typed left = part.part(0);
        Typed right = part.part(1);
        Trait a = trait(left);
        Trait b = trait(right);
        boolean angle = false;
        if (sign.is("+") || sign.is("-")) {
            angle = alike(part.parts(), Math.PI / 2) && !a.bare && !b.bare;
            double product = program.sample(left.register()) * program.sample(right.register());
            boolean opposed = sign.is("-") ? !(product < 0) : product < 0;
            if (opposed && !b.designs.isEmpty() && !a.designs.isEmpty() && Collections.disjoint(a.designs, b.designs)) {
                credited(part);
            } else if (opposed && (isDeadAlone(left) || isDeadAlone(right))) {
                credited(part);
            }
        } else if ((sign.is("*") && a.angle != b.angle) || (sign.is("/") && a.angle && !b.angle)) {
            double factor = sign.is("/") ? 1 / size(right) : size(a.angle ? right : left);
            angle = part.fits(Dimension.NONE) && factor >= 0.1 && factor <= 10;
            if (Math.abs(factor * 180 - 1) < 1e-9 || Math.abs(Math.toDegrees(factor) - 1) < 0.005) {
                warn(sign.place(), "This angle is in radians already, so it needs no factor of π / 180.");
            }
        } else if (part.isCondition()) {
            alike(part.parts(), 0);
        }
        Symbol below = right.parts().isEmpty() ? right.symbol() : null;
        return new Trait(
                angle,
                (a.bare && b.bare) || (sign.is("/") && a.angle && b.angle),
                designs(part),
                sign.is("/")
                        && left.fits(Dimension.LENGTH)
                        && right.fits(Dimension.LENGTH)
                        && left.parts().stream().noneMatch(factor -> factor.fits(Dimension.NONE) && size(factor) > 3)
                        && below != null
                        && below.shown().matches("[hbdt](_.*)?"));
    }

    private Trait call(Typed call) {
        String name = call.syntax().text();
        if (Set.of("sin", "cos", "tan").contains(name) && trait(call.part(0)).bare) {
            double size = size(call.part(0));
            if (size > 2 * Math.PI || (size >= 2 && size == Math.rint(size))) {
                inRadians(call.part(0));
            }
        } else if (Set.of("min", "max", "abs", "if").contains(name)) {
            List<Typed> figures =
                    call.parts().subList(name.equals("if") ? 1 : 0, call.parts().size());
            return new Trait(
                    alike(figures, 0), figures.stream().allMatch(one -> trait(one).bare), designs(call), false);
        }
        return new Trait(
                Set.of("asin", "acos", "atan").contains(name),
                false,
                name.equals("design") ? Set.of(call.register()) : Set.of(),
                false);
    }

    /** Whether any is an angle; then none of the others should be a plain number above this size. */
    private boolean alike(List<Typed> parts, double most) {
        boolean angle = parts.stream().anyMatch(one -> trait(one).angle);
        parts.stream()
                .filter(one -> angle && trait(one).bare && size(one) > most)
                .forEach(this::inRadians);
        return angle;
    }

    private static boolean isDeadAlone(Typed part) {
        return part.syntax().kind() == Syntax.Kind.CALL
                && part.syntax().text().equals("design")
                && part.part(1).register() == Program.ZERO;
    }

    private void inRadians(Typed number) {
        warn(
                number.syntax().place(),
                Message.of(
                        "The plain number {0} is taken as an angle in radians. For degrees, give it the unit deg.",
                        Numbers.significant(size(number), 4)));
    }

    private void credited(Typed sum) {
        warn(
                sum.syntax().place(),
                "design gives the greatest load, and here it counts as a relief, which is unsafe. For wind against the dead load, write opposed(g, w).");
    }

    private Set<Integer> designs(Typed part) {
        return part.parts().stream()
                .flatMap(one -> trait(one).designs.stream())
                .limit(MOST_DESIGNS)
                .collect(Collectors.toSet());
    }

    private double size(Typed part) {
        return Math.abs(program.sample(part.register()));
    }

    private Trait trait(Typed part) {
        return traits.getOrDefault(part, part.syntax().kind() == Syntax.Kind.PIECE ? trait(part.part(0)) : NONE);
    }
}
