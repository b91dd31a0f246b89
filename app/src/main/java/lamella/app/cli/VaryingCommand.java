package lamella.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.function.Function;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.studies.study.Settings;
import lamella.studies.study.Views;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import picocli.CommandLine;

/** A command that varies some of a design's parameters. */
abstract class VaryingCommand extends DesignCommand {

    /** Keeps the words after each --vary together, since the first is always a variation and the others may be settings. */
    private record UpToNextOption(String refusal, List<List<String>> groups) implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(
                Stack<String> arguments, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            List<String> words = new ArrayList<>();
            while (!arguments.isEmpty() && !arguments.peek().startsWith("-")) {
                words.add(arguments.pop());
            }
            if (words.isEmpty()) {
                throw new InputException(refusal);
            }
            groups.add(words);
        }
    }

    /** The design with all its settings, and what varies about it. */
    record Varied(Design design, List<Variation> variations) {}

    private final List<List<String>> groups = new ArrayList<>();

    VaryingCommand(Terminal terminal, String description) {
        this(terminal, description, true);
    }

    /** One that never {@code varies} has only its own lists. */
    VaryingCommand(Terminal terminal, String description, boolean varies) {
        super(terminal, description);
        if (varies) {
            listing(
                    "--vary",
                    groups,
                    "One or more of key=from:to:count, key=from:to, key=120/140/180, key=a,b,c, or a bare key for all its values. "
                            + "Also key=from:to:stock for buildable sizes, key=from:to:count:log and key=+-20%%. A study's own is the default.");
        }
    }

    /** Adds an option that takes variations. */
    final void listing(String name, List<List<String>> into, String description) {
        listing(name, "V", "a parameter, as key=from:to:count or key=a,b,c", into, description);
    }

    /** Adds an option that takes all the words up to the next option, and {@code needs} at least one. */
    final void listing(String name, String label, String needs, List<List<String>> into, String description) {
        add(named(name, label, description)
                .type(List.class)
                .parameterConsumer(new UpToNextOption(name + " needs " + needs, into)));
    }

    /** What further options vary. */
    List<Variation> others(Design design) {
        return List.of();
    }

    /** {@code saved} gives what a study varies, where the command line names nothing. */
    Varied varied(Function<Views, List<Variation>> saved) {
        if (groups.isEmpty() && !isOfStudy()) {
            throw new InputException("say what varies with --vary, as in --vary key=from:to:count");
        }
        Design design = design();
        List<String> texts = new ArrayList<>();
        for (List<String> group : groups) {
            List<String> words = Settings.rejoined(group, design.model());
            texts.add(words.get(0));
            for (String word : words.subList(1, words.size())) {
                if (Variation.isOneValue(word, design.model())) {
                    design = Settings.apply(design, List.of(word));
                    settings.all().add(word);
                } else {
                    texts.add(word);
                }
            }
        }
        List<Variation> variations = new ArrayList<>(groups.isEmpty() ? saved.apply(study().views()) : List.of());
        for (String text : texts) {
            variations.add(Variation.parse(text, design, Notation.UNKNOWN));
        }
        if (variations.isEmpty() || variations.contains(Variation.NOTHING)) {
            throw new InputException("the study varies nothing; say what does with --vary");
        }
        Usage.requireNoConflict(
                design,
                Stream.concat(variations.stream(), others(design).stream()).toList());
        noteUnused(
                design,
                Stream.concat(variations.stream(), others(design).stream()).toList());
        return new Varied(design, variations);
    }
}
