package lamella.engine.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Option;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** What a line can name, given all that stands above it. */
final class Scope {
    static final String UNDEFINED = "{0} is not defined above{1}";

    /** A parameter or an output whose figure is put into a register. */
    record Feed(Declared source, int register, Measure unit) {}

    private record When(int guard, List<Condition> switches, Passage place) {}

    /** Names that hold only here, and the line from which on the sheet's own are out of sight. */
    record Frame(Map<String, Symbol> locals, int horizon) {}

    final Program program = new Program();
    final Map<String, Symbol> symbols = new LinkedHashMap<>();
    final List<Feed> feeds = new ArrayList<>();

    final Map<String, OwnFunctions.Own> functions = new LinkedHashMap<>();

    /** The formulas of the conditions that have a name. */
    final IdentityHashMap<Symbol, Typed> conditions = new IdentityHashMap<>();

    /** The line of each load case. */
    final Map<String, Integer> cases = new HashMap<>();

    /** The parameters that rules read for themselves, and not from a register. */
    final Set<Parameter> settings = new HashSet<>();

    Frame frame = new Frame(new HashMap<>(), Integer.MAX_VALUE);

    /** By folded key, as users may type them. */
    final Map<String, Parameter> parameters = new LinkedHashMap<>();

    final Map<String, Check> checks = new LinkedHashMap<>();
    final Map<String, Value> values = new LinkedHashMap<>();
    final Map<String, Profile> profiles = new LinkedHashMap<>();

    /** The registers of the symbols that some formula names. */
    final BitSet named = new BitSet();

    /** The results of parts, which get their symbol from the line that first reads them. */
    final Map<Declared, IntFunction<Symbol>> onDemand = new HashMap<>();

    /** Told of each folded key that a formula is about to read. */
    BiConsumer<String, Passage> reading = (key, place) -> {};

    private final Map<Declared, Symbol> byKey = new HashMap<>();
    private final Deque<When> open = new ArrayDeque<>();

    private final Deque<Integer> branches = new ArrayDeque<>();

    /** The register that says whether the present line applies. */
    int guard() {
        return open.isEmpty() ? Program.ONE : open.element().guard;
    }

    /** The part of that which switches decide, and which can therefore hide a slider. */
    List<Condition> switches() {
        return open.isEmpty() ? List.of() : open.element().switches;
    }

    void enter(int condition, List<Condition> switches, Passage place) {
        open.push(new When(
                program.emit(Op.AND, guard(), condition),
                Stream.concat(switches().stream(), switches.stream()).toList(),
                place));
    }

    /** Reads a branch of {@code if}, which can name what a {@code when} with the same condition defines. */
    <T> T inBranch(int condition, Supplier<T> read) {
        int whole = program.emit(Op.AND, branches.isEmpty() ? guard() : branches.element(), condition);
        branches.push(condition); // it holds here, whatever else encloses the branch
        branches.push(whole);
        try {
            return read.get();
        } finally {
            branches.pop();
            branches.pop();
        }
    }

    int depth() {
        return open.size();
    }

    /** Ends the innermost {@code when}, and gives its place. */
    Passage leave() {
        return open.pop().place;
    }

    /** What a name stands for here, if anything. */
    @Nullable
    Symbol lookUp(String name) {
        Symbol own = symbols.get(name);
        return frame.locals.getOrDefault(name, own != null && own.line() < frame.horizon ? own : null);
    }

    OwnFunctions.@Nullable Own function(String name) {
        OwnFunctions.Own own = functions.get(name);
        return own != null && own.line() < frame.horizon && !frame.locals.containsKey(name) ? own : null;
    }

    /** Whether the sheet itself gives a meaning to a call of this name. */
    boolean defines(String name) {
        Symbol symbol = lookUp(name);
        Typed bound = symbol == null ? null : symbol.bound();
        return function(name) != null || (bound != null && bound.isList());
    }

    Syntax parse(Passage formula) {
        return Grammar.parse(formula, name -> lookUp(name) != null || function(name) != null);
    }

    /** Reads with one more name. */
    <T> T with(Symbol local, Supplier<T> read) {
        frame.locals.put(local.shown(), local);
        try {
            return read.get();
        } finally {
            frame.locals.remove(local.shown());
        }
    }

    /** Refuses a name that is taken. */
    void requireNew(String name, Passage place) {
        Symbol known = lookUp(name);
        OwnFunctions.Own function = function(name);
        if (function != null) {
            throw place.refusal(
                    "{0} is already the function on line {1}; choose another symbol", name, function.line());
        } else if (cases.containsKey(name)) {
            throw place.refusal("{0} is already the case on line {1}; choose another name", name, cases.get(name));
        }
        if (Set.of("π", "and", "or", "not").contains(name)) {
            throw place.refusal("{0} is a word of the language; choose another symbol", name);
        } else if (known != null) {
            throw place.refusal(
                    known.role() == Symbol.Role.TIMBER
                            ? "{0} is already defined by use timber on line {1}; choose another symbol"
                            : "{0} is already defined on line {1}; choose another symbol",
                    name,
                    known.line());
        }
    }

    /** Within a {@code for}, a symbol is local. */
    void define(String name, Symbol symbol) {
        (frame.locals.isEmpty() ? symbols : frame.locals).put(name, symbol);
    }

    /** Keeps a name for a line that is being read, so that a fault in that line brings no others. */
    void reserve(String name, Passage place) {
        define(name, Symbol.number(name, "", Symbol.Role.FAULTY, Program.ZERO, Unit.NONE, Program.ONE, place.number()));
    }

    /** The key of a passage, which none of these has yet. */
    static String newKey(Passage place, Map<String, ? extends Declared> taken, String what) {
        String key = place.text();
        Bound.NAME_CHARACTERS.require(key.length(), place);
        boolean sound = !key.isEmpty() && Character.isLetter(key.charAt(0));
        for (int i = 0; i < key.length(); i++) {
            sound &= Character.isLetterOrDigit(key.charAt(i)) || key.charAt(i) == '-' || key.charAt(i) == '_';
        }
        if (!sound) {
            throw place.refusal(
                    "{0}; start with a letter and use letters, digits and hyphens, as in dead-load",
                    key.isEmpty()
                            ? Message.of("the key is missing")
                            : Message.quoting("{0} is not a key", place.quoted()));
        } else if (taken.containsKey(Spelling.fold(key))) {
            throw place.refusal("{0} is already the key of {1}; choose another", key, Message.of(what));
        }
        return key;
    }

    /** Makes a key known. What has no symbol yet gets its register when a formula first names it. */
    void declare(Declared declared, @Nullable Symbol symbol) {
        String key = Spelling.fold(declared.key());
        if (declared instanceof Parameter parameter) {
            parameters.put(key, parameter);
        } else if (declared instanceof Check check) {
            checks.put(key, check);
        } else if (declared instanceof Value value) {
            values.put(key, value);
        } else if (declared instanceof Profile profile) {
            profiles.put(key, profile);
        }
        if (symbol != null) {
            byKey.put(declared, symbol);
        }
    }

    Symbol of(Declared declared) {
        Symbol known = byKey.get(declared);
        if (known == null) {
            known = fed(
                    declared, declared instanceof Output ? Symbol.Role.RESULT : Symbol.Role.PARAMETER, Program.ONE, 0);
            byKey.put(declared, known);
        }
        return known;
    }

    Symbol fed(Declared source, Symbol.Role role, int guard, int line) {
        int register = program.input();
        if (source instanceof Choice<?> choice) {
            feeds.add(new Feed(source, register, Unit.NONE));
            program.sample(register, choice.initial());
            List<String> options = new ArrayList<>();
            for (Option option : choice.options()) {
                options.add(option.key());
            }
            return Symbol.choice(choice.key(), choice.label(), role, register, options, guard, line);
        }
        Measure unit = source instanceof Quantity input
                ? input.written()
                : source instanceof Value value ? value.written() : Unit.NONE;
        if (source instanceof Quantity input) {
            program.sample(register, Units.inward(input.initial() == 0 ? input.sliderTo() : input.initial(), unit));
        }
        feeds.add(new Feed(source, register, unit));
        return Symbol.number(
                source.symbol().isEmpty() ? "x" : source.symbol(), source.label(), role, register, unit, guard, line);
    }

    private Symbol read(Declared declared, int line) {
        IntFunction<Symbol> late = onDemand.get(declared);
        return late == null ? of(declared) : byKey.computeIfAbsent(declared, unused -> late.apply(line));
    }

    boolean isRead(Parameter parameter) {
        return byKey.containsKey(parameter);
    }

    /** What a name or a key in braces stands for. */
    Symbol find(Syntax word) {
        Symbol symbol =
                word.kind() == Syntax.Kind.KEY ? read(keyed(word), word.place().number()) : lookUp(word.text());
        if (symbol == null) {
            throw word.place().refusal(unknown(word.text()));
        }
        return usable(symbol, word.place());
    }

    /** The choice that one side of a comparison names, if it names one. */
    @Nullable
    Symbol choice(Syntax side) {
        Symbol symbol = side.kind() == Syntax.Kind.NAME ? lookUp(side.text()) : null;
        String key = side.kind() == Syntax.Kind.KEY ? side.text() : side.place().text();
        if (symbol == null
                && parameters.get(Spelling.fold(key)) instanceof Choice<?> choice
                && (side.kind() == Syntax.Kind.KEY || choice.key().equals(key))) {
            symbol = of(choice);
        }
        return symbol == null || (symbol.options().isEmpty() && symbol.role() != Symbol.Role.FAULTY)
                ? null
                : usable(symbol, side.place());
    }

    /** The number that a message quotes, if that is one. */
    @Nullable
    Symbol quoted(String name) {
        Symbol symbol = symbols.get(Lexer.spelled(name));
        if (symbol == null && parameters.get(Spelling.fold(name)) instanceof Quantity quantity) {
            symbol = of(quantity);
        }
        if (symbol == null || symbol.dimension() == null || symbol.bound() != null) {
            return null;
        }
        named.set(symbol.register());
        return symbol;
    }

    private Symbol usable(Symbol symbol, Passage place) {
        if (symbol.role() == Symbol.Role.FAULTY) {
            throw symbol.line() == place.number()
                    ? place.refusal("{0} cannot be defined by itself; use only what stands above", symbol.shown())
                    : new Refusal(null);
        } else if (symbol.guard() != Program.ONE
                && open.stream().noneMatch(when -> when.guard == symbol.guard())
                && !branches.contains(symbol.guard())) {
            throw place.refusal(
                    "{0} has a value only within the when around line {1}; use it there, or in an if(…) with the same condition",
                    place.text(), symbol.line());
        }
        named.set(symbol.register());
        return symbol;
    }

    /** A parameter, else a check, else a value, as in a lesson. */
    private Declared keyed(Syntax word) {
        String key = Spelling.fold(word.text());
        reading.accept(key.replaceFirst("^values\\.", ""), word.place());
        Declared found = key.startsWith("values.")
                ? values.get(key.substring("values.".length()))
                : key.startsWith("checks.")
                        ? checks.get(key.substring("checks.".length()))
                        : parameters.containsKey(key)
                                ? parameters.get(key)
                                : checks.containsKey(key) ? checks.get(key) : values.get(key);
        if (found instanceof Positions) {
            throw word.place().refusal("{0} is a list, and a formula takes single numbers", found.key());
        } else if (found == null) {
            throw word.place()
                    .refusal(
                            "{0} is not the key of a parameter, a check or a value above{1}",
                            InputException.quote(word.text()),
                            Spelling.nearest(word.text(), keys())
                                    .map(near -> Message.quoting("; did you mean {0}?", "{" + near + "}"))
                                    .orElse(Message.EMPTY));
        }
        return found;
    }

    List<String> keys() {
        return Stream.of(parameters, checks, values)
                .<Declared>flatMap(some -> some.values().stream())
                .map(Declared::key)
                .distinct()
                .toList();
    }

    /** Whether a symbol could also be several arguments, as f_a,b could be f_a and b. */
    boolean splits(String name) {
        boolean[] whole = new boolean[name.length() + 2];
        whole[0] = true;
        for (int start = 0; start < name.length(); start++) {
            for (int end = start + 1; whole[start] && end <= name.length(); end++) {
                if ((end == name.length() ? start > 0 : name.charAt(end) == ',')) {
                    String part = name.substring(start, end);
                    whole[end + 1] |= lookUp(part) != null
                            || part.equals("π")
                            || part.chars().allMatch(Character::isDigit);
                }
            }
        }
        return whole[name.length() + 1];
    }

    Message unknown(String name) {
        Parameter parameter = parameters.get(Spelling.fold(name));
        if (splits(name)) {
            return Message.quoting(
                    UNDEFINED,
                    name,
                    Message.of(
                            "; a comma within a subscript belongs to it, so put a space after the comma between arguments"));
        } else if (parameter != null && parameter.key().equals(name)) {
            return parameter instanceof Choice<?> choice
                    ? Message.quoting(
                            "{0} is a choice; compare it with an option, as in {1} == {2}",
                            name, name, choice.options().get(0).key())
                    : Message.quoting(
                            symbols.containsKey(parameter.symbol())
                                    ? "{0} is a key; write its symbol {2}, or {1}"
                                    : "{0} is a key; write {1}",
                            name,
                            "{" + name + "}",
                            parameter.symbol());
        } else if (cases.containsKey(name)) {
            return Message.quoting("{0} is a load case; read it with a function, as in moment(beam, x, {0})", name);
        } else if (function(name) != null) {
            return Message.quoting("{0} is a function; give it its arguments in brackets", name);
        } else if (Timber.offers(name)) {
            return Message.quoting(UNDEFINED, name, Message.of("; \"use timber: C24\" would bring it"));
        }
        return Message.quoting(
                UNDEFINED,
                name,
                Spelling.guess(name, symbols.keySet()).orElse(Message.of("; define it first, as an input or a step")));
    }
}
