package lamella.studies.file;

import java.util.List;
import lamella.engine.model.Model;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.TableMapping;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** The section of a study file that says how the columns of its tables are read. */
final class MappingSection {
    private static final String NOTHING = "nothing";

    private MappingSection() {}

    static TableMapping read(Entry root, Model model) {
        return root.get(TableMapping.SAVED.name())
                .map(section -> new TableMapping(
                        section.allowing("columns", "decimal", "group-by")
                                .list("columns", column -> column(column, model), List.of()),
                        section.read("decimal", TableMapping::decimal, Notation.UNKNOWN),
                        section.words("group-by", "")))
                .orElse(TableMapping.NONE);
    }

    private static TableMapping.Column column(Entry column, Model model) {
        return new TableMapping.Column(
                column.allowing("heading", "sets", "unit", "sign")
                        .require("heading")
                        .text(),
                column.require("sets")
                        .read(key ->
                                key.equals(NOTHING) ? "" : model.parameter(key).key()),
                column.words("unit", ""),
                column.read("sign", key -> Spelling.pick(key, List.of(Sign.values()), Sign::key, "a sign"), Sign.SAME));
    }

    static YamlSection write(TableMapping mapping) {
        return new YamlSection()
                .putAny(
                        "columns",
                        mapping.columns(),
                        column -> new YamlSection()
                                .put("heading", YamlSection.words(column.heading()))
                                .put("sets", column.key().isEmpty() ? NOTHING : column.key())
                                .putWords("unit", column.unit())
                                .putWords(
                                        "sign",
                                        column.sign() == Sign.SAME
                                                ? ""
                                                : column.sign().key()))
                .putWords(
                        "decimal",
                        switch (mapping.decimal()) {
                            case DECIMAL_POINT -> "point";
                            case DECIMAL_COMMA -> "comma";
                            case UNKNOWN, EITHER -> "";
                        })
                .putWords("group-by", mapping.groupBy());
    }
}
