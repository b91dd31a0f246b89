package lamella.studies.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import lamella.engine.model.Answer;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.sensitivity.Sensitivity;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Plane;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;

/** Reads the sections of a study, or of a lesson's step, that say what each view shows. */
record ViewsReader(Design design, Notation notation, BiFunction<Entry, Design, StudyReader.Applied> settings) {
    static final List<String> KEYS = List.of(
            "view",
            "curves",
            "profiles",
            "map",
            "sensitivity",
            "optimise",
            "drawing",
            StyleSection.FRONT,
            StyleSection.OTHERS);

    /** A section that is left out, and a key that a section leaves out, stays as in {@code base}; but a style is never inherited. */
    Views read(Entry owner, Views base) {
        Optional<Entry> profiles = owner.get("profiles").map(section -> section.allowing("show", "family", "variants"));
        Views views = new Views(
                owner.read("view", name -> option(name, View.values(), "a view"), base.shown()),
                owner.get("curves")
                        .map(section -> curves(section, base.curves()))
                        .orElse(base.curves()),
                profiles.map(section -> section.read(
                                "show", key -> figure(key, model().profiles(), "a profile"), base.profile()))
                        .orElse(base.profile()),
                profiles.map(section -> members(section, base.compared())).orElse(base.compared()),
                owner.get("map").map(section -> map(section, base.map())).orElse(base.map()),
                owner.get("sensitivity")
                        .map(section -> sensitivity(section, base.sensitivity()))
                        .orElse(base.sensitivity()),
                owner.get("optimise")
                        .map(section -> search(section, base.search()))
                        .orElse(base.search()),
                owner.read("drawing", key -> figure(key, model().drawings(), "a drawing"), base.drawing()));
        return new StyleSection(notation).read(owner, views);
    }

    private Model model() {
        return design.model();
    }

    private Curves curves(Entry section, Curves base) {
        section.allowing("x", "family", "variants", "y", "difference-from", "difference");
        boolean allChecks = !model().checks().isEmpty()
                && section.get("y")
                        .filter(y -> Spelling.fold(y.value()).equals("allchecks"))
                        .isPresent();
        List<Target> y = allChecks ? List.of() : section.list("y", item -> item.read(this::target), base.y());
        if (y.isEmpty() && model().checks().isEmpty()) {
            throw section.fault("y: name a value to plot");
        }
        return section.placed(() -> new Curves(
                section.read("x", this::variation, base.x()),
                members(section, base.members()),
                y,
                section.words("difference-from", base.reference()),
                section.read("difference", word -> word(word, "absolute", "percent"), base.relative())));
    }

    private Members members(Entry section, Members base) {
        if (section.get("family").isPresent() && section.get("variants").isPresent()) {
            throw section.fault(section.key() + ": give a family or variants, not both");
        } else if (section.get("variants").isPresent()) {
            return Members.of(section.list(
                    "variants",
                    variant -> new Variant(
                            variant.allowing("name", "settings").require("name").text(),
                            settings.apply(variant, design).settings()),
                    List.of()));
        }
        return section.read(
                "family",
                text -> Spelling.fold(text).equals("none") ? Members.SINGLE : Members.of(variation(text)),
                base);
    }

    private Plane map(Entry section, Plane base) {
        section.allowing("x", "y", "output", "colour");
        return new Plane(
                section.read("x", this::variation, base.x()),
                section.read("y", this::variation, base.y()),
                section.read("output", this::target, base.target()),
                section.read("colour", word -> word(word, "size", "governing-check"), base.byGoverning()));
    }

    private Sensitivity sensitivity(Entry section, Sensitivity base) {
        section.allowing("vary", "output", "method", "samples");
        Quantity samples =
                Quantity.of("samples", "", "", Unit.NONE).whole().atLeast(16).atMost(1e9);
        return new Sensitivity(
                section.list("vary", item -> item.read(this::variation), base.inputs()),
                section.read("output", this::target, base.target()),
                section.read("method", name -> option(name, Sensitivity.Method.values(), "a method"), base.method()),
                section.read("samples", text -> (int) samples.read(text, notation), base.samples()));
    }

    private Search search(Entry section, Search base) {
        section.allowing("vary", "minimise", "maximise", "target", "allow-rule-breaks", "rates");
        Rates rates = base.rates();
        for (Entry rate : section.get("rates").map(Entry::members).orElse(List.of())) {
            Rates before = rates;
            rates = rate.read(text -> before.with(rate.key(), text, notation));
        }
        Rates priced = rates;
        Choice<Answer> allow = Choice.of("allow-rule-breaks", "", Answer.NO);
        List<Objective> objectives = new ArrayList<>();
        for (Entry sense : section.members()) {
            String word = Spelling.fold(sense.key());
            if (word.equals("minimise") || word.equals("maximise")) {
                sense.items()
                        .forEach(item -> objectives.add(
                                item.read(key -> Objective.parse(key, model())).maximising(word.equals("maximise"))));
            }
        }
        return section.placed(() -> new Search(
                section.list("vary", item -> item.read(this::variation), base.variables()),
                objectives.isEmpty() ? base.objectives() : objectives,
                section.read(
                        allow.key(),
                        text -> allow.option(allow.read(text, notation)) == Answer.YES,
                        base.allowRuleBreaks()),
                priced,
                section.read("target", text -> notation.read(text, Unit.NONE), base.target())));
    }

    private Variation variation(String text) {
        return Variation.parse(text, design, notation);
    }

    private Target target(String key) {
        return Target.parse(key, model());
    }

    private String figure(String key, List<? extends Declared> figures, String what) {
        return key.isEmpty()
                ? key
                : Spelling.pick(key, figures, Declared::key, what + " of " + model().key())
                        .key();
    }

    private static boolean word(String text, String no, String yes) {
        return Spelling.pick(text, List.of(no, yes), word -> word, "an option").equals(yes);
    }

    private static <T extends Option> T option(String name, T[] options, String what) {
        return Spelling.pick(name, List.of(options), Option::key, what);
    }
}
