package lamella.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lamella.engine.Catalogue;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Script;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.studies.file.Examples;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.table.Cell;

final class ModelsCommand extends Command {

    private final Given<String> key = first("MODEL", false, "The model to describe.");
    private final Flag json = flag("--json", "Print JSON.");
    private final Flag sheet = flag("--sheet", "Print the text of a model that is a sheet, to start your own from.");

    ModelsCommand(Terminal terminal) {
        super(terminal, "List the models, or one model's parameters and outputs.");
    }

    @Override
    int call() {
        if (sheet.isOn()) {
            terminal.out()
                    .print(Optional.ofNullable(key.value())
                            .map(ModelsCommand::model)
                            .flatMap(Model::script)
                            .orElseThrow(() -> new InputException("--sheet needs a model that is a sheet: "
                                    + Catalogue.models().stream()
                                            .filter(Sheets::canCopy)
                                            .map(Model::key)
                                            .collect(Collectors.joining(", "))))
                            .text());
        } else if (key.value() == null && json.isOn()) {
            terminal.print(Json.object()
                    .put(
                            "models",
                            Json.list(
                                    Catalogue.models(),
                                    model -> Json.object()
                                            .put("key", model.key())
                                            .put("title", model.title()))));
        } else if (key.value() == null) {
            terminal.columns(Catalogue.models().stream()
                    .map(model -> List.of(model.key(), model.title()))
                    .toList());
        } else if (json.isOn()) {
            terminal.print(json(model(key.value())));
        } else {
            print(model(key.value()));
        }
        return 0;
    }

    private void print(Model model) {
        terminal.out().println(model.key() + ": " + model.title() + "\n" + model.source());
        for (Model.Group group : model.groups()) {
            terminal.out().println("\n" + group.title());
            for (Parameter parameter : group.parameters()) {
                String slider = parameter instanceof Quantity number
                        ? "; slider " + number.write(number.sliderFrom()) + " to " + number.write(number.sliderTo())
                        : "";
                terminal.out()
                        .println("  " + parameter.key() + " = "
                                + model.defaults().text(parameter) + "  (" + parameter.allowed() + slider + ")"
                                + when(parameter));
                terminal.out().println("      " + parameter.label() + ". " + parameter.help());
            }
        }
        Results.section(
                terminal,
                "Linked parameters",
                links(model).stream()
                        .map(link -> List.of("  " + link.parameter().key() + " = " + link.formula()))
                        .toList());
        Results.section(terminal, "Checks", rows(model.checks()));
        Results.section(terminal, "Values", rows(model.values()));
        Results.section(terminal, "Profiles", rows(model.profiles()));
        Results.section(terminal, "Drawings", rows(model.drawings()));
        Results.section(
                terminal,
                "Limits of the method",
                model.limits().stream().map(limit -> List.of("  " + limit)).toList());
    }

    private static List<Script.Link> links(Model model) {
        return model.script().map(Script::links).orElse(List.of());
    }

    private static List<List<String>> rows(List<? extends Declared> all) {
        return all.stream()
                .map(one -> List.of(
                        "  " + one.key(),
                        one instanceof Value value ? value.unit().plain() : "",
                        one.label() + when(one)))
                .toList();
    }

    private static String when(Declared declared) {
        return declared.conditions().isEmpty()
                ? ""
                : declared.conditions().stream()
                        .map(Condition::text)
                        .collect(Collectors.joining(" and ", "  [with ", "]"));
    }

    private static Json json(Model model) {
        return Json.object()
                .put("key", model.key())
                .put("title", model.title())
                .put("source", model.source())
                .put("parameters", Json.list(model.parameters(), parameter -> json(parameter, model)))
                .put(
                        "links",
                        Json.list(links(model), link -> json(link.parameter()).put("formula", link.formula())))
                .put("checks", Json.list(model.checks(), ModelsCommand::json))
                .put(
                        "values",
                        Json.list(
                                model.values(),
                                value -> json(value).put("unit", value.unit().plain())))
                .put("profiles", Json.list(model.profiles(), ModelsCommand::json))
                .put("drawings", Json.list(model.drawings(), ModelsCommand::json))
                .put("limits", Json.list(model.limits(), Json::of));
    }

    private static Json json(Parameter parameter, Model model) {
        Json.Members json = json(parameter).put("help", parameter.help()).put("allowed", parameter.allowed());
        if (parameter instanceof Quantity number) {
            return json.put("unit", number.unit().plain())
                    .put("default", Json.of(Cell.of(number, number.initial())))
                    .put(
                            "slider",
                            Json.list(
                                    List.of(number.sliderFrom(), number.sliderTo()),
                                    end -> Json.of(Cell.of(number, end))));
        }
        json.put("default", model.defaults().text(parameter));
        return parameter instanceof Choice<?> choice
                ? json.put("options", Json.list(choice.options(), option -> Json.of(option.key())))
                : json;
    }

    private static Json.Members json(Declared declared) {
        return Json.object()
                .put("key", declared.key())
                .put("symbol", declared.symbol())
                .put("label", declared.label())
                .put(
                        "when",
                        Json.list(
                                declared.conditions(),
                                condition -> Json.object()
                                        .put("switch", condition.choice())
                                        .put("is", Json.list(condition.options(), Json::of))));
    }

    private static Model model(String name) {
        Study study = Examples.ofModelOrStudy(name);
        Sheets.requireSound(study);
        return study.model();
    }
}
