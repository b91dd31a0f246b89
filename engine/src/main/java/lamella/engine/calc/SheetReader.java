package lamella.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.engine.eurocode.Vibration;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.LaterKeys;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads a sheet line by line. A faulty line is noted and left out, so that one reading finds every fault. */
final class SheetReader {
    static final List<String> KEYWORDS = List.of(
            "title",
            "source",
            "unchecked",
            "note",
            "input",
            "choice",
            "value",
            "check",
            "rule",
            "valid",
            "profile",
            "use",
            "extend",
            "set",
            "when",
            "table",
            "end");

    private static final Pattern KEYED =
            Pattern.compile("(?i) *(?:input|choice|table|value|check|profile) +([^ :]+) *:");
    static final String NOT_INHERITED =
            "{0} is not an option of the model that is extended; leave it out, or choose from {1}";

    static final String UNCLOSED = "this {0} is never closed; add a line that says end";

    private static final int MOST_FAULTS = 100;
    private static final String INPUT = "input KEY: SYMBOL = NUMBER UNIT | label | from:to | limits | help | headings";
    private static final String CHOICE = "choice KEY: a, b | label | help";

    final Draft draft = new Draft();
    final List<Fault> faults = new ArrayList<>();

    private final Scope scope = draft.scope;
    private final Formulas formulas = new Formulas(draft);
    private final Function<String, Model> models;
    private final Function<String, Model> partModels;

    /** The table whose rows are being read. */
    private @Nullable TableReader table;

    /** {@code typed} are the lines with their tabs, and {@code models} gives those that a sheet may extend. */
    SheetReader(
            List<String> lines,
            List<String> typed,
            Function<String, Model> models,
            Function<String, Model> partModels) {
        this.partModels = partModels;
        scope.reading = draft.parts.totals::demand;
        this.models = name -> LaterKeys.givingWay(models.apply(name), keys(lines));
        int characters = 0;
        for (int i = 0; i < lines.size() && faults.size() < MOST_FAULTS; i++) {
            Passage line = Passage.of(i + 1, lines.get(i));
            characters += line.line().length() + 1;
            try {
                Bound.LINES.require(i + 1, line);
                Bound.CHARACTERS.require(characters, line);
                Bound.OPERATIONS.require(scope.program.isFull() ? Double.POSITIVE_INFINITY : 0, line);
            } catch (Refusal tooLarge) {
                note(tooLarge);
                return;
            }
            try {
                double cost = scope.program.cost();
                if (table == null) {
                    read(line);
                } else {
                    row(table, line.before('#'), typed.get(i));
                }
                Bound.OPERATIONS.require(cost > Bound.OPERATIONS.most() ? 0 : scope.program.cost(), line);
            } catch (Refusal refusal) {
                note(refusal);
            }
        }
        if (table != null) {
            note(table.place().refusal(UNCLOSED, "table"));
        }
        while (scope.depth() > 0) {
            draft.structure.end(scope.depth());
            Passage open = scope.leave();
            note(open.refusal(UNCLOSED, open.text()));
        }
        try {
            draft.finishStructure(Passage.of(lines.size() + 1, ""));
            draft.parts.finish(Passage.of(lines.size() + 1, ""));
        } catch (Refusal refusal) {
            note(refusal);
        }
        if (faults.isEmpty() && scope.checks.isEmpty() && scope.values.isEmpty()) {
            faults.add(
                    new Fault(
                            Math.max(1, lines.size()),
                            1,
                            1,
                            Message.of(
                                    "the sheet has no result yet; add a line such as \"value area: A = b * h\" or \"check bending: σ / f\"")));
        }
        if (faults.isEmpty()) {
            draft.warnOfUnused();
        }
        // Java cannot archive the JDK's comparators, and making one would delay every command.
        faults.sort((one, other) -> one.line() - other.line());
    }

    /** The keys that the lines will declare. */
    private static List<String> keys(List<String> lines) {
        return lines.stream()
                .map(KEYED::matcher)
                .filter(Matcher::lookingAt)
                .map(line -> line.group(1))
                .toList();
    }

    private void note(Refusal refusal) {
        if (refusal.fault != null) {
            faults.add(refusal.fault);
        }
    }

    private void row(TableReader open, Passage line, String typed) {
        Bound.LINE_CHARACTERS.require(line.line().length(), line);
        if (line.text().equalsIgnoreCase("end")) {
            table = null;
            draft.checker.begin();
            open.end();
        } else if (!line.isEmpty()) {
            open.row(line, typed);
        }
    }

    private void read(Passage whole) {
        Bound.LINE_CHARACTERS.require(whole.line().length(), whole);
        if (whole.text().startsWith("##")) {
            heading(whole);
            return;
        }
        Passage line = whole.before('#');
        if (line.isEmpty()) {
            return;
        }
        draft.checker.begin();
        Fields fields = new Fields(line.split('|'));
        Passage head = fields.get(0);
        int end = head.from();
        while (end < head.to() && Character.isLetter(head.line().charAt(end))) {
            end++;
        }
        Passage word = head.part(head.from(), end);
        Passage rest = head.part(end, head.to());
        String keyword = word.text().toLowerCase(Locale.ROOT);
        boolean parted = end == head.to() || " :(".indexOf(head.line().charAt(end)) >= 0;
        boolean names = end < head.to()
                && head.line().charAt(end) == ' '
                && !rest.isEmpty()
                && Character.isLetter(rest.text().charAt(0));
        if (draft.structure.depth() > 0
                && (names || rest.text().startsWith(":"))
                && KEYWORDS.contains(keyword)
                && !keyword.equals("when")) {
            throw word.refusal(
                    "{0} cannot stand within a for; only steps and the lines of a structure or a drawing can", keyword);
        } else if (keyword.equals("verify") && names) {
            fields.within("verify MEMBERS");
            draft.verifying.read(draft, word, rest);
        } else if (keyword.equals("words") && rest.text().startsWith(":")) {
            draft.words.read(rest.after(':'), fields, draft.scope);
        } else if (keyword.equals("part") && names) {
            draft.parts.read(word, rest, fields, partModels);
        } else if (keyword.equals("drawing") && names) {
            draft.sketches.begin(rest, fields);
        } else if (keyword.equals("draw") && names) {
            draft.sketches.draw(rest, fields);
        } else if (StructureLines.KEYWORDS.contains(keyword) && names) {
            draft.structure.read(keyword, word, rest, fields);
        } else if (keyword.equals("vibration") && rest.text().startsWith("(") && !head.matches(".*\\) *=[^=].*")) {
            formulas.call(head, fields);
        } else if (KEYWORDS.contains(keyword)
                && parted
                && !rest.text().startsWith("=")
                && !rest.text().startsWith("[")
                && !(keyword.equals("table") && rest.text().startsWith("("))) {
            statement(keyword, word, rest, line, fields);
        } else if (head.has('=') && !head.before('=').has(':')) {
            formulas.step(head, fields.within("SYMBOL [unit] = formula | label | clause"));
        } else {
            throw (word.isEmpty() ? head : word)
                    .refusal(
                            "{0} starts no statement{1}",
                            (word.isEmpty() ? head : word).quoted(),
                            Spelling.guess(keyword, Calc.keywords())
                                    .filter(near -> keyword.length() > 2)
                                    .orElse(
                                            Message.of(
                                                    "; write SYMBOL = formula, start with input, choice, value, check, rule, valid or profile, or make it a comment with #")));
        }
    }

    private void statement(String keyword, Passage word, Passage rest, Passage line, Fields fields) {
        switch (keyword) {
            case "when" -> formulas.when(word, rest, fields);
            case "end" -> {
                if (scope.depth() == 0) {
                    throw word.refusal("this end closes no when; remove it");
                }
                draft.structure.end(scope.depth());
                scope.leave();
                if (line.to() != word.to()) {
                    throw line.refusal("end stands alone on its line");
                }
            }
            case "set" -> formulas.link(word, rest, fields.within("set KEY = formula | label | clause"));
            case "table" -> {
                table = new TableReader(draft, rest.before(':'), fields);
                if (!rest.has(':')) {
                    throw rest.refusal("table needs a key and a colon; write {0}", TableReader.FORM);
                }
                table.head(rest.after(':'));
            }
            case "use" -> use(outside(word), rest, fields);
            case "input", "choice", "value", "check", "profile" -> keyed(keyword, rest, fields);
            default -> {
                if (!rest.text().startsWith(":")) {
                    throw word.refusal("{0} needs a colon right after it", keyword);
                }
                plain(keyword, word, line.after(':'), fields);
            }
        }
    }

    private void keyed(String keyword, Passage rest, Fields fields) {
        if (!rest.has(':')) {
            throw rest.refusal(
                    "{0} needs a key and a colon, as in {1}",
                    keyword,
                    switch (keyword) {
                        case "input" -> "input span: l = 4 m";
                        case "choice" -> "choice supports: simple, cantilever";
                        case "check" -> "check bending: σ / f";
                        case "value" -> "value area: A = b * h";
                        default -> "profile moment: M = q * x | Moment | x = 0:l";
                    });
        }
        Passage key = rest.before(':');
        Passage body = rest.after(':');
        switch (keyword) {
            case "input" -> input(key, body, fields);
            case "choice" -> choice(key, body, fields.within(CHOICE));
            case "value" ->
                formulas.value(key, body, fields.within("value KEY: SYMBOL [unit] = formula | label | clause"));
            case "check" -> formulas.check(key, body, fields.within("check KEY: formula | label | clause"));
            default ->
                formulas.profile(
                        key, body, fields.within("profile KEY: SYMBOL [unit] = formula | label | x = from:to"));
        }
    }

    private void plain(String keyword, Passage word, Passage text, Fields fields) {
        if (text.isEmpty()) {
            throw word.refusal("{0} needs something after its colon", keyword);
        }
        switch (keyword) {
            case "title" -> {
                if (!draft.title.isEmpty()) {
                    throw word.refusal("the sheet has a title already; remove one of the two");
                }
                draft.title = text.text();
            }
            case "source" -> draft.sources.add(text.text());
            case "extend" -> extend(outside(word), text);
            case "rule", "valid" ->
                formulas.demand(
                        keyword.equals("rule"), text.before('|'), fields.within(keyword + ": condition | message"));
            default -> {
                Sentence message = Sentence.read(text.text(), false, scope);
                if (keyword.equals("unchecked")
                        && scope.depth() == 0
                        && message.registers().isEmpty()) {
                    draft.limits.add(text.text());
                } else {
                    draft.statements.add(Statement.of(
                            keyword.equals("note") ? Statement.Kind.NOTE : Statement.Kind.UNCHECKED,
                            word.number(),
                            scope.guard(),
                            Program.ONE,
                            null,
                            message));
                }
            }
        }
    }

    private void heading(Passage whole) {
        int start = whole.from();
        while (start < whole.to() && whole.line().charAt(start) == '#') {
            start++;
        }
        Passage text = whole.part(start, whole.to()).before('#');
        boolean folded = text.after('|').text().equals("folded");
        draft.heading = (folded ? text.before('|') : text).text();
        draft.headings.add(draft.heading);
        if (folded) {
            draft.folded.add(draft.heading);
        }
    }

    private void input(Passage key, Passage body, Fields fields) {
        if (!body.has('=')) {
            throw body.refusal("an input needs a symbol and a value, as in input span: l = 4 m");
        }
        Passage left = body.before('=');
        String name = Lexer.symbol(left.before('['));
        scope.requireNew(name, left);
        scope.reserve(name, left);
        if (left.has('[')) {
            throw left.refusal("an input's unit follows its number, as in l = 4 m");
        }
        scope.symbols.put(
                name,
                draft.addOwn(
                        Inputs.quantity(
                                Scope.newKey(key, scope.parameters, "a parameter"),
                                name,
                                body.after('='),
                                fields.within(INPUT)),
                        key));
    }

    private void choice(Passage key, Passage body, Fields fields) {
        String name = Lexer.spelled(Scope.newKey(key, scope.parameters, "a parameter"));
        scope.requireNew(name, key);
        scope.reserve(name, key);
        scope.symbols.put(name, draft.addOwn(Inputs.choice(key.text(), body, fields), key));
    }

    private Passage outside(Passage word) {
        if (scope.depth() > 0) {
            throw word.refusal("{0} cannot stand within a when; move it out", word.text());
        }
        return word;
    }

    private void use(Passage word, Passage rest, Fields fields) {
        Passage what = rest.before(':');
        Passage initial = rest.after(':');
        switch (what.text().toLowerCase(Locale.ROOT)) {
            case "timber" ->
                timber(
                        word.through(what),
                        initial,
                        fields.within("use timber: GRADE | families").get(1));
            case "vibration" -> {
                fields.within("use vibration: 2004");
                Choice<Vibration.Rules> rules = Vibration.RULES;
                Vibration.Rules edition = initial.isEmpty()
                        ? Vibration.Rules.FIRST
                        : initial.read(text -> rules.option(rules.read(text, Notation.UNKNOWN)));
                if (draft.vibration != null) {
                    draft.checker.cautions.warn(
                            rest, "The vibration rules are offered above already, so this line has no effect.");
                } else if (!initial.isEmpty()
                        && scope.parameters.get(rules.key()) instanceof Choice<?> inherited
                        && inherited.equals(rules)) {
                    draft.redeclared.add(withDefault(inherited, edition.key(), initial));
                }
                draft.vibration = draft.vibration == null ? rest : draft.vibration;
                draft.addShared("", List.of(rules.byDefault(edition), Vibration.DECK, Vibration.DAMPING), rest);
                draft.addShared("", List.of(Vibration.parameters()), rest);
            }
            default ->
                throw what.refusal(
                        "{0} cannot be used; write \"use timber: C24\" or \"use vibration: 2004\"", what.quoted());
        }
    }

    private void timber(Passage words, Passage initial, Passage kinds) {
        if (draft.checker.timber != null) {
            throw words.refusal("the sheet uses timber already; remove one of the two lines");
        }
        try {
            List<String> families = kinds.isEmpty()
                    ? Timber.FAMILIES
                    : kinds.split(',').stream()
                            .map(kind -> kind.read(
                                    name -> Spelling.pick(name, Timber.FAMILIES, key -> key, "a family of timber")))
                            .distinct()
                            .toList();
            Timber timber = new Timber(
                    initial.isEmpty() ? "C24" : initial.text(), families, scope, initial.isEmpty() ? words : initial);
            draft.checker.timber = timber;
            if (scope.parameters.get(timber.grade().key()) instanceof Choice<?> inherited
                    && inherited.equals(timber.grade())) {
                if (!initial.isEmpty()) {
                    draft.redeclared.add(withDefault(inherited, initial.text(), initial));
                }
                if (!kinds.isEmpty()) {
                    draft.checker.cautions.warn(
                            kinds,
                            "The model that is extended keeps its own grades, so these families have no effect.");
                }
            }
            draft.addSettings("Material", timber.material, words);
            draft.addSettings("Code factors", timber.codeFactors, words);
            draft.folded.add("Code factors");
        } catch (Refusal refusal) {
            Timber.symbols().stream()
                    .filter(name -> !scope.symbols.containsKey(name))
                    .forEach(name -> scope.reserve(name, words));
            throw refusal;
        }
    }

    /** A choice of the extended model, with the option that a line asks for as its default. */
    private <T extends Option> Choice<T> withDefault(Choice<T> choice, String option, Passage place) {
        return choice.byDefault(Spelling.find(option, choice.options(), Option::key)
                .orElseThrow(() -> place.refusal(NOT_INHERITED, option, choice.limits())));
    }

    private void extend(Passage word, Passage name) {
        if (draft.base != null || !scope.parameters.isEmpty() || !draft.statements.isEmpty()) {
            throw word.refusal(
                    draft.base != null
                            ? "a sheet extends one model; remove one of the two lines"
                            : "extend must stand above every input and formula; move it up");
        }
        Model base = name.read(models);
        draft.base = base;
        Stream.of(base.parameters(), base.checks(), base.values(), base.profiles())
                .<Declared>flatMap(List::stream)
                .forEach(one -> scope.declare(one, null));
    }
}
