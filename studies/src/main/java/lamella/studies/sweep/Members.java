package lamella.studies.sweep;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** The family of curves on a chart: the values of one parameter, or named variants, or neither for a single curve. */
public record Members(@Nullable Variation variation, List<Variant> variants) {
    public static final Members SINGLE = new Members(null, List.of());

    /** One design of the family. */
    public record Member(@Internal Message title, Design design) {
        public Member(String name, Design design) {
            this(Message.of(name), design);
        }

        public String name() {
            return title.english();
        }
    }

    private static final int CURVES_OF_A_RANGE = 5;

    public Members {
        variants = List.copyOf(variants);
    }

    public static Members of(Variation variation) {
        return new Members(variation, List.of());
    }

    public static Members of(List<Variant> variants) {
        return new Members(null, variants);
    }

    @SuppressWarnings("PiecedText") // a variant's name is its author's
    public List<Member> about(Design design, Display display) {
        if (variation == null) {
            Ceiling.CURVES.require(variants.size());
            return variants.isEmpty()
                    ? List.of(new Member("", design))
                    : variants.stream()
                            .map(variant -> new Member(variant.name(), design.with(variant.settings())))
                            .toList();
        }
        Variation values = values(variation, design);
        Scalar parameter = values.parameter();
        return values.values().stream()
                .map(value -> new Member(display.named(parameter, value), design.with(parameter, value)))
                .toList();
    }

    /** The members without their names, which take longer to make than they do. */
    List<Design> designs(Design design) {
        if (variation == null) {
            return about(design, Display.MM).stream().map(Member::design).toList();
        }
        Variation values = values(variation, design);
        return values.values().stream()
                .map(value -> design.with(values.parameter(), value))
                .toList();
    }

    /** For each member, in their order, what {@link Scan#of} gives. */
    List<List<List<Reading>>> scan(Design design, Variation axis, List<Target> targets, Job job) {
        return variation != null
                ? Scan.ofFamily(design, values(variation, design), axis, targets, job)
                : designs(design).stream()
                        .map(member -> Scan.of(member, axis, targets, job))
                        .toList();
    }

    private static Variation values(Variation family, Design design) {
        Variation values = family.resolved(design).counted(CURVES_OF_A_RANGE);
        Ceiling.CURVES.require(values.count());
        return values;
    }

    /** Whether every curve sets this parameter for itself, so that the study's own setting has no effect on them. */
    public boolean sets(Parameter parameter) {
        if (variation != null) {
            return variation.parameter().equals(parameter);
        }
        return !variants.isEmpty()
                && variants.stream().allMatch(variant -> variant.settings().containsKey(parameter.key()));
    }
}
