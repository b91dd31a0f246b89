package lamella.app.window;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.material.Family;
import lamella.engine.material.MaterialTables;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.model.Model;
import lamella.engine.model.Option;
import lamella.engine.text.Message;
import lamella.studies.file.StudyFile;
import lamella.studies.study.OwnClasses;

/** Adds a strength class of the user's own, or changes one. It travels inside the saved study. */
final class ClassDialog {
    private ClassDialog() {}

    static void show(WindowContext context) {
        Model model = context.session().study().model();
        Form form = context.form("Your own strength class")
                .say(
                        "Characteristic values. The class joins the grades of this study and is saved with it; a class of the same name is replaced.");
        TextField name = Controls.named(new TextField(), "class-name", "Name of the class");
        Picker<Family> family =
                new Picker<Family>("class-family", "Kind of timber", ClassDialog::name, chosen -> {}).wide(12);
        Map<String, Field> fields = new LinkedHashMap<>();
        OwnClasses.PROPERTIES.forEach(property -> fields.put(
                property.key(),
                form.field(
                        "class-" + property.key(),
                        property.label(),
                        "",
                        text -> property.read(text, Words.notation()))));
        Consumer<StrengthClass> fill = timber -> {
            Map<String, String> described = OwnClasses.describe(timber);
            fields.forEach((key, field) ->
                    field.show(Words.figures(described.getOrDefault(key, "").replaceFirst(" .*", ""))));
            family.show(List.of(Family.values()), timber.family());
            name.setText(
                    model.ownClasses().contains(timber)
                            ? timber.name()
                            : Words.say(Message.of("My {0}", Words.own(timber.name()))));
        };
        Picker<StrengthClass> start = new Picker<StrengthClass>(
                        "class-start", "Class to start from", timber -> Words.own(timber.name()), fill)
                .wide(12);
        List<StrengthClass> known = Stream.concat(model.ownClasses().stream(), MaterialTables.CURRENT.stream())
                .toList();
        start.show(known, known.get(0));
        fill.accept(known.get(0));
        form.line("Start from", start).line("Name", name).line("Kind", family);
        OwnClasses.PROPERTIES.forEach(property -> form.line(
                property.label(),
                Controls.row(
                        Objects.requireNonNull(fields.get(property.key())),
                        Controls.caption(property.unit().symbol()))));
        form.ask("Add", () -> {
            Map<String, String> typed = new HashMap<>(
                    Map.of(OwnClasses.NAME, name.getText(), OwnClasses.FAMILY, OwnClasses.key(family.getValue())));
            fields.forEach((key, field) -> typed.put(key, field.getText()));
            add(context, List.of(OwnClasses.read(typed, Words.notation())));
        });
    }

    static void add(WindowContext context, List<StrengthClass> added) {
        Set<String> names = added.stream().map(StrengthClass::name).collect(Collectors.toSet());
        context.session()
                .edit(study -> StudyFile.withOwnClasses(
                        study,
                        Stream.concat(
                                        study.model().ownClasses().stream().filter(old -> !names.contains(old.name())),
                                        added.stream())
                                .toList()));
        Model model = context.session().study().model();
        Set<String> offered = model.parameters().stream()
                .filter(Choice.class::isInstance)
                .flatMap(choice -> ((Choice<?>) choice).options().stream())
                .map(Option::key)
                .collect(Collectors.toSet());
        String list = added.stream().map(StrengthClass::name).collect(Collectors.joining(", "));
        context.messages()
                .tell(
                        offered.containsAll(names)
                                ? Message.of("Added {0} to the grades.", Words.own(list))
                                : Message.of(
                                        "Added {0}. This model offers only the kinds of timber that its method covers.",
                                        Words.own(list)));
    }

    private static String name(Family family) {
        return switch (family) {
            case SOLID -> "solid timber";
            case GLULAM -> "glulam";
            case LVL -> "LVL";
        };
    }
}
