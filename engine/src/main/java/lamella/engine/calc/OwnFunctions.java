package lamella.engine.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sheet's own functions. Each call is written out where it stands, so that the program stays one of plain numbers. */
final class OwnFunctions {
    /** {@code locals} are those of a {@code for} around it. */
    record Own(
            String name,
            List<String> arguments,
            Syntax body,
            Fields fields,
            Map<String, Symbol> locals,
            Passage place) {
        int line() {
            return place.number();
        }

        String form() {
            return name + "(" + String.join(", ", arguments) + ")";
        }
    }

    private final Checker checker;
    private final Scope scope;
    private final Set<String> called = new HashSet<>();
    private final IdentityHashMap<Symbol, Long> weights = new IdentityHashMap<>();
    private int depth;

    OwnFunctions(Checker checker) {
        this.checker = checker;
        scope = checker.scope;
    }

    /** Whether the left side of a line is a name with arguments. */
    static boolean isHead(Passage left) {
        return left.text().lastIndexOf('(') > 0 && left.text().endsWith(")");
    }

    void define(Passage equation, Fields fields) {
        Passage left = equation.before('=');
        int bracket = left.from() + left.text().lastIndexOf('(');
        Passage word = left.part(left.from(), bracket);
        String name = Lexer.symbol(word);
        scope.requireNew(name, word);
        if (Calls.isFixed(name)) {
            throw word.refusal("{0} is a function of the language; choose another name", name);
        }
        scope.reserve(name, word);
        List<String> arguments = new ArrayList<>();
        for (Passage argument : left.part(bracket + 1, left.to() - 1).items()) {
            String symbol = Lexer.symbol(argument);
            if (arguments.contains(symbol) || symbol.equals("π")) {
                throw argument.refusal("{0} is taken; give each argument a symbol of its own", symbol);
            }
            arguments.add(symbol);
        }
        Syntax body = Grammar.parse(
                equation.after('='),
                known -> arguments.contains(known) || scope.lookUp(known) != null || scope.function(known) != null);
        requireKnown(body, name, arguments);
        scope.symbols.remove(name);
        scope.frame.locals().remove(name);
        scope.functions.put(name, new Own(name, arguments, body, fields, Map.copyOf(scope.frame.locals()), word));
    }

    /** Finds a slip of the pen where it stands. Dimensions must wait for a call. */
    private void requireKnown(Syntax part, String name, List<String> arguments) {
        boolean call = part.kind() == Syntax.Kind.CALL;
        if (call && part.text().equals(name) && !arguments.contains(name)) {
            throw part.place().before('(').refusal("{0} cannot call itself; use only what stands above, or sum", name);
        } else if (part.kind() == Syntax.Kind.NAME
                && !arguments.contains(part.text())
                && !part.text().equals("π")
                && scope.lookUp(part.text()) == null) {
            throw part.place().refusal(scope.unknown(part.text()));
        } else if (!part.is("==") && !part.is("!=") && !(call && Calls.takesWords(part.text()))) {
            part.parts().forEach(inner -> requireKnown(inner, name, arguments));
        }
    }

    Typed call(Own function, Syntax call) {
        called.add(function.name);
        Calls.requireCount(call, function.form(), function.arguments.size());
        Map<String, Symbol> locals = new HashMap<>(function.locals);
        for (int i = 0; i < function.arguments.size(); i++) {
            String name = function.arguments.get(i);
            long before = checker.unroll(0, call.place());
            Typed given = checker.any(call.part(i));
            boolean asItIs = given.isSimple() || given.isList() || given.isCondition();
            Symbol local = Symbol.binding(name, "", asItIs ? given : given.piece(call, name, ""), Program.ONE, 0);
            weights.put(local, checker.unroll(0, call.place()) - before);
            locals.put(name, local);
        }
        Bound.NESTING.require(depth + 1, call.place());
        Scope.Frame outer = scope.frame;
        scope.frame = new Scope.Frame(locals, function.line());
        depth++;
        try {
            Typed body = checker.any(function.body);
            return body.isList() || body.isCondition()
                    ? body
                    : body.piece(call, function.name, function.fields.label(""))
                            .citing(function.fields.get(2).text());
        } catch (Refusal refusal) {
            throw refusal.fault == null || depth > 1
                    ? refusal
                    : call.place()
                            .refusal(
                                    "in {0}, on line {1}: {2}",
                                    function.name, refusal.fault.line(), refusal.fault.said());
        } finally {
            depth--;
            scope.frame = outer;
        }
    }

    /** How many parts a use of an argument stands for. */
    long weight(Symbol argument) {
        return weights.getOrDefault(argument, 0L);
    }

    List<Own> unused() {
        return scope.functions.values().stream()
                .filter(own -> !called.contains(own.name))
                .toList();
    }
}
