package lamella.studies.view;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variant;
import lamella.studies.sweep.Variation;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Reads and writes what the views' sections of a study file have in common.
 *
 * @param settings reads the settings of a variant
 */
@Internal
public record ViewKeys(Design design, Notation notation, Function<Entry, Map<String, String>> settings) {
    Model model() {
        return design.model();
    }

    Members members(Entry section, Members base) {
        if (section.get("family").isPresent() && section.get("variants").isPresent()) {
            throw section.fault("{0}: give a family or variants, not both", section.key());
        } else if (section.get("variants").isPresent()) {
            return Members.of(section.list("variants", this::variant, List.of()));
        }
        return section.read(
                "family",
                text -> Spelling.fold(text).equals("none") ? Members.SINGLE : Members.of(variation(text)),
                base);
    }

    Variant variant(Entry variant) {
        return new Variant(variant.allowing("name", "settings").require("name").text(), settings.apply(variant));
    }

    static YamlSection section(Variant variant) {
        return new YamlSection()
                .put("name", YamlSection.words(variant.name()))
                .put("settings", YamlSection.of(variant.settings()));
    }

    Variation variation(String text) {
        return Variation.parse(text, design, notation);
    }

    Target target(String key) {
        return Target.parse(key, model());
    }

    String figure(String key, List<? extends Declared> figures, String what) {
        return key.isEmpty()
                ? key
                : Spelling.pick(key, figures, Declared::key, Message.quoting(what, model().key()))
                        .key();
    }

    static boolean word(String text, String no, String yes) {
        return Spelling.pick(text, List.of(no, yes), word -> word, "an option").equals(yes);
    }

    static <T extends Option> T option(String name, T[] options, String what) {
        return Spelling.pick(name, List.of(options), Option::key, what);
    }

    static YamlSection putMembers(YamlSection section, Members members) {
        if (members.variants().isEmpty()) {
            return section.put(
                    "family",
                    members.variation() == null ? "none" : members.variation().text());
        }
        return section.putAny("variants", members.variants(), ViewKeys::section);
    }

    static Node variations(List<Variation> variations) {
        return lines(variations.stream().map(Variation::text));
    }

    static Node lines(Stream<String> texts) {
        return YamlSection.list(texts.map(YamlSection::plain), DumperOptions.FlowStyle.BLOCK);
    }
}
