package lamella.studies.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.TableMapping;

/** The headings by which a model's parameters are found: keys, labels, the symbols of forces, and the user's own. */
final class ParameterNames implements HeaderNames {
    private final Map<String, Parameter> byKey = new HashMap<>();
    private final Map<String, List<Parameter>> byLabel;
    private final Map<String, List<Parameter>> bySymbol;
    private final Map<String, String> mapped = new HashMap<>();
    private final Set<String> quantities;

    ParameterNames(Model model, TableMapping mapping) {
        model.parameters().forEach(parameter -> byKey.put(Spelling.fold(parameter.key()), parameter));
        byLabel = model.parameters().stream()
                .flatMap(parameter -> Stream.of(parameter.label(), parameter.label() + parameter.symbol())
                        .map(Spelling::fold)
                        .distinct()
                        .map(name -> Map.entry(name, parameter)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        bySymbol = forces(model).stream()
                .flatMap(force -> force.forceSymbols().stream().map(symbol -> Map.entry(symbol(symbol), force)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(entry -> (Parameter) entry.getValue(), Collectors.toList())));
        quantities = model.parameters().stream()
                .filter(Quantity.class::isInstance)
                .map(Parameter::key)
                .collect(Collectors.toSet());
        mapping.columns().stream()
                .filter(column -> !column.key().isEmpty())
                .forEach(column -> mapped.put(
                        Spelling.fold(Label.of(column.heading(), name -> false).name()), column.key()));
    }

    static List<Quantity> forces(Model model) {
        return model.parameters().stream()
                .filter(ParameterNames::isForce)
                .map(Quantity.class::cast)
                .toList();
    }

    static boolean isForce(Parameter parameter) {
        return parameter instanceof Quantity quantity
                && !quantity.forceSymbols().isEmpty();
    }

    /** The parameters that go by a heading: several where they share a label or a symbol. */
    List<Parameter> meant(Label label) {
        String name = Spelling.fold(label.name());
        Parameter keyed = byKey.get(name);
        if (keyed != null || name.isEmpty()) {
            return keyed == null ? List.of() : List.of(keyed);
        }
        // n, m and q are counts, metres and loads as often as forces; M2 and m2 differ likewise.
        boolean small = label.name().matches("\\p{Ll}\\d?");
        return Optional.ofNullable(byLabel.get(name))
                .orElseGet(() -> bySymbol.getOrDefault(symbol(label.name()), List.of()).stream()
                        .filter(force -> !small
                                || Scale.parse(label.unit(), Scale.unitOf(force))
                                        .isPresent())
                        .filter(force -> label.name().length() > 1 || !isOfOtherKind(label.unit()))
                        .toList());
    }

    /** V [m³] is a volume, and M [kg] a mass. */
    private static boolean isOfOtherKind(String unit) {
        return !unit.equalsIgnoreCase("kg/m") && unit.matches("(?i)[cm]?m[²³234]?|kg|m/s|%|[MG]Pa");
    }

    @Override
    public String key(Label label) {
        String own = mapped.get(Spelling.fold(label.name()));
        return own != null
                ? own
                : meant(label).stream().map(Parameter::key).findFirst().orElse("");
    }

    @Override
    public boolean isQuantity(String key) {
        return quantities.contains(key);
    }

    private static String symbol(String text) {
        return Spelling.fold(text.replace(",", ""));
    }
}
