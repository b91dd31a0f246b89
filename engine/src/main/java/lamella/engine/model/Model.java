package lamella.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A structure with its parameters and outputs. Sliders, commands, files and reference tables all come from this. */
public final class Model {
    /**
     * Parameters that stand together in the window.
     *
     * @param isRare whether few users change these: the window folds them away, and captions leave their defaults out
     */
    public record Group(String title, List<Parameter> parameters, boolean isRare) {
        public Group(String title, List<Parameter> parameters) {
            this(title, parameters, false);
        }
    }

    private final ModelBuilder declaration;
    private final List<StrengthClass> ownClasses;
    private final List<Group> groups;
    private final List<Parameter> parameters;
    private final Map<String, Parameter> byKey = new HashMap<>();
    private final List<Group> groupsWithLinks;
    private final List<Script.Link> links;
    private final List<Parameter> inputs;
    final Places inputPlaces;
    final Places checkPlaces;
    final Places valuePlaces;

    /** Its own value for each that has a price, where it is priced. */
    final Map<Value, Value> takeoff = new HashMap<>();

    private @Nullable Design defaults;

    Model(ModelBuilder declaration, List<StrengthClass> ownClasses) {
        this.declaration = declaration;
        this.ownClasses = List.copyOf(ownClasses);
        links = declaration.script == null ? List.of() : declaration.script.links();
        List<Group> extended = new ArrayList<>();
        List<Group> free = new ArrayList<>();
        List<Parameter> linked = new ArrayList<>();
        List<Parameter> all = new ArrayList<>();
        for (Group group : declaration.groups) {
            List<Parameter> members = new ArrayList<>(group.parameters);
            members.replaceAll(member -> member instanceof Choice<?> choice ? choice.extendedBy(ownClasses) : member);
            extended.add(new Group(group.title, List.copyOf(members), group.isRare));
            for (Script.Link link : links) {
                int place = members.indexOf(link.parameter());
                if (place >= 0) {
                    linked.add(members.remove(place));
                }
            }
            if (!members.isEmpty()) {
                free.add(new Group(group.title, List.copyOf(members), group.isRare));
            }
            all.addAll(members);
        }
        groupsWithLinks = List.copyOf(extended);
        groups = List.copyOf(free);
        parameters = List.copyOf(all);
        all.forEach(parameter -> byKey.putIfAbsent(parameter.key(), parameter));
        all.addAll(linked);
        inputs = List.copyOf(all);
        inputPlaces = new Places(key(), inputs);
        checkPlaces = new Places(key(), checks());
        valuePlaces = new Places(key(), values());
        if (declaration.pricing != null) {
            Prices.PRICED.forEach(usual -> Takeoff.own(this, usual).ifPresent(own -> takeoff.put(usual, own)));
        }
    }

    public static ModelBuilder named(String key, String title) {
        return new ModelBuilder(key, title);
    }

    public String key() {
        return declaration.key;
    }

    public String title() {
        return declaration.title;
    }

    /** The publications that the model follows. */
    public String source() {
        return publications().english();
    }

    @Internal
    public Message publications() {
        return declaration.source;
    }

    /** What the method assumes and what it leaves unchecked at its defaults, a sentence each. See {@link Result#unchecked}. */
    public List<String> limits() {
        return limits(defaults());
    }

    List<String> limits(Design design) {
        return declaration.limits.stream()
                .filter(limit -> limit.applies().test(design))
                .map(ModelBuilder.Limit::sentence)
                .toList();
    }

    /** The parameters that a study of an earlier format takes at another value than their default. */
    @Internal
    public List<Former> formers() {
        return declaration.formers.stream()
                .filter(former -> link(former.parameter()).isEmpty())
                .toList();
    }

    /** What a design takes in place of a setting of 0, where that stands for a figure from elsewhere. */
    @Internal
    public Optional<Message> standIn(Design design, Parameter parameter) {
        return Optional.ofNullable(declaration.automatic.get(parameter))
                .filter(taken -> design.get((Scalar) parameter) == 0)
                .map(taken -> taken.apply(design));
    }

    /** Whether a value is a source's own way to a figure, which could be taken for a result. */
    @Internal
    public boolean isVariant(Value value) {
        return declaration.variants.contains(value);
    }

    Optional<SecondOpinion> secondOpinion(Design design) {
        return declaration.secondOpinion.apply(design);
    }

    public List<Group> groups() {
        return groups;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The parameters, and after them those that follow a formula. */
    @Internal
    public List<Parameter> inputs() {
        return inputs;
    }

    /** The groups, with the parameters that follow a formula in their places. */
    @Internal
    public List<Group> groupsWithLinks() {
        return groupsWithLinks;
    }

    /** The formula that a parameter follows, if it does. */
    @Internal
    public Optional<Script.Link> link(Parameter parameter) {
        for (Script.Link link : links) {
            if (link.parameter().equals(parameter)) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }

    /** The sheet that the model is made from, if it is. */
    @Internal
    public Optional<Script> script() {
        return Optional.ofNullable(declaration.script);
    }

    /** The values that are priced at a design's rates. A sheet with parts has none, since its rates are parameters. */
    @Internal
    public Optional<Pricing> pricing() {
        return Optional.ofNullable(declaration.pricing);
    }

    /** The part of a sheet that a parameter or an output comes from, if it does. */
    @Internal
    public Optional<Part> partOf(Declared declared) {
        return script().stream()
                .flatMap(script -> script.parts().stream())
                .filter(part -> declared.key().startsWith(part.key("")))
                .findFirst();
    }

    /** A builder that starts with all that this model declares. */
    @Internal
    public ModelBuilder extended(String key, String title) {
        return declaration.copy(key, title);
    }

    /** This model with more declared, and solved as it is. */
    @Internal
    public Model amended(Consumer<ModelBuilder> amendment) {
        ModelBuilder builder = extended(key(), title());
        builder.script = declaration.script;
        amendment.accept(builder);
        return builder.solvedBy(declaration.solver);
    }

    public List<Check> checks() {
        return declaration.checks;
    }

    /** The first is the headline value. */
    public List<Value> values() {
        return declaration.values;
    }

    public List<Profile> profiles() {
        return declaration.profiles;
    }

    public List<Drawing> drawings() {
        return declaration.drawings;
    }

    /** The parameters that users most want to vary, the chief one first. */
    public List<Scalar> leading() {
        return declaration.leading.stream().map(leader -> scalar(leader.key())).toList();
    }

    /** Roughly how many microseconds a design takes. Plans rest on this and not on a clock, so that they repeat. */
    public double effort(Design design) {
        return declaration.effort.applyAsDouble(design);
    }

    /** As {@link #effort}, for work that stays close to one design. It takes a run of the model. */
    @Internal
    public double effortNear(Design design) {
        return effort(design) - script().map(script -> script.saved(design)).orElse(0.0);
    }

    public Parameter parameter(String key) {
        Parameter exact = byKey.get(key);
        if (exact != null) {
            return exact;
        }
        if (!links.isEmpty()) {
            Spelling.find(key, inputs, Parameter::key).ifPresent(this::requireFree);
        }
        script().flatMap(script -> script.lineThatSets(key)).ifPresent(line -> {
            throw InputException.of(
                    "{0} is set on line {1} of {2}, so it can be neither set nor varied here", key, line, key());
        });
        return Spelling.pick(key, parameters, Parameter::key, Message.quoting("a parameter of {0}", key()));
    }

    public Scalar scalar(String key) {
        if (parameter(key) instanceof Scalar scalar) {
            return scalar;
        }
        throw InputException.of("{0} is a list and cannot be varied", key);
    }

    public Design defaults() {
        if (defaults == null) { // a design is immutable, so threads need no lock
            defaults = Design.defaults(this);
        }
        return defaults;
    }

    public List<StrengthClass> ownClasses() {
        return ownClasses;
    }

    /** This model with a user's strength classes, in place of any that it had, among its grades. */
    public Model withOwnClasses(List<StrengthClass> classes) {
        return new Model(declaration, classes);
    }

    void requireFree(Parameter parameter) {
        Optional<Script.Link> link = link(parameter);
        if (link.isPresent()) {
            throw InputException.of(
                    "{0} follows the formula {1} on line {2} of {3}, so it can be neither set nor varied",
                    parameter.key(), link.get().formula(), link.get().line(), key());
        }
    }

    /** Brings the parameters that follow a formula up to date. */
    void follow(double[] numbers) {
        if (!links.isEmpty()) {
            script().orElseThrow()
                    .follow(given -> numbers[slot(given)], (linked, value) -> numbers[slot(linked)] = value);
        }
    }

    /** Calculates on the sheet of this model, or of one that extends it. */
    @Internal
    public void solve(Sheet sheet) {
        declaration.solver.accept(sheet);
        Pricing pricing = declaration.pricing;
        if (pricing != null && sheet.wantsValues() && !sheet.isInvalid() && pricing.isWanted(sheet)) {
            pricing.enter(sheet, takeoff);
        }
    }

    /** The place of a parameter, a check or a value in its list. */
    int slot(Declared declared) {
        return (declared instanceof Check ? checkPlaces : declared instanceof Value ? valuePlaces : inputPlaces)
                .of(declared);
    }

    /** Two models are equal only if one declaration made both, whatever their keys. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model && declaration == model.declaration && ownClasses.equals(model.ownClasses);
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    @Override
    public String toString() {
        return key();
    }
}
