package lamella.app.window;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.WindowEvent;
import lamella.app.control.WindowContext;
import lamella.app.gallery.Manual;
import lamella.app.session.Home;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.app.sheet.PartDialogs;
import lamella.app.sheet.SheetDialogs;
import lamella.app.sheet.SheetSide;
import lamella.app.sheet.TableEntry;
import lamella.app.system.Host;
import lamella.app.verdict.Pins;
import lamella.engine.Catalogue;
import lamella.engine.model.Script;
import lamella.studies.language.Language;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.sweep.Display;

/** The menu bar. Everything that the window can do is here or a Tab away, so that it works from the keyboard. */
final class Menus extends MenuBar {
    private final WindowContext context;
    private final Session session;

    Menus(
            WindowContext context,
            StudyActions studies,
            ExportActions exports,
            StudyPicker picker,
            LessonBar lesson,
            SheetSide side,
            Runnable gallery,
            Consumer<String> speak) {
        this.context = context;
        session = context.session();
        setAccessibleText(Words.say("Menus"));
        setUseSystemMenuBar(Host.THIS == Host.MAC);
        Help help = new Help(context);
        StudyDialogs dialogs = new StudyDialogs(context);
        getMenus()
                .addAll(
                        file(studies, exports, picker, gallery),
                        edit(exports, dialogs),
                        view(dialogs, studies.home(), speak),
                        sheet(studies, side),
                        lessons(lesson),
                        menu(
                                "_Help",
                                item("_Manual", "F1", () -> Manual.show(context.stage(), "docs/guide.md")),
                                item("This mo_del's page", "", help::model),
                                item("_Limits of this method", "Shift+F1", help::method),
                                item("_Keyboard", "", help::keys),
                                item("_About Lamella", "", help::about)));
        if (!Words.language().isEnglish()) {
            Mnemonics.mark(getMenus());
            getMenus().forEach(menu -> Mnemonics.mark(menu.getItems()));
        }
    }

    private Menu file(StudyActions studies, ExportActions exports, StudyPicker picker, Runnable gallery) {
        ImportActions imports = new ImportActions(context);
        Menu create = menu("_New study", new MenuItem());
        Menu recent = menu("Open _recent");
        Menu file = menu(
                "_File",
                item("_Gallery", "Shortcut+N", gallery),
                create,
                item("_Built-in studies…", "Shortcut+K", picker::fire),
                item("_Open…", "Shortcut+O", studies::open),
                recent,
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", studies::save),
                item("Save _as…", "Shortcut+Shift+S", studies::saveAs),
                new SeparatorMenuItem(),
                item(
                        "Check a _table of designs…",
                        "Shortcut+T",
                        () -> imports.choose("Check a table of designs", imports::checkDesigns)),
                item(
                        "Import measured _points…",
                        "",
                        () -> imports.choose("Import measured points", imports::addPoints)),
                item(
                        "Import strength _classes…",
                        "",
                        () -> imports.choose("Import strength classes", imports::addClasses)),
                new SeparatorMenuItem(),
                item("_Export figure…", "Shortcut+E", () -> context.ifSound(exports::exportFigure)),
                item("Export all _figures…", "Shortcut+Shift+E", () -> context.ifSound(exports::exportAll)),
                item("Ca_lculation report…", "Shortcut+R", () -> context.ifSound(exports::exportReport)),
                item("Page for st_udents…", "", () -> context.ifSound(new LessonActions(context)::exportPage)),
                new SeparatorMenuItem(),
                item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> context.stage()
                                .fireEvent(new WindowEvent(context.stage(), WindowEvent.WINDOW_CLOSE_REQUEST))));
        file.setOnShowing(event -> {
            create.getItems()
                    .setAll(Catalogue.models().stream()
                            .map(model -> literal(Words.title(model.title()), () -> studies.create(model)))
                            .toList());
            recent.getItems()
                    .setAll(studies.home().recent().stream()
                            .map(path -> literal(path.toString(), () -> studies.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu edit(ExportActions exports, StudyDialogs dialogs) {
        MenuItem undo = item("_Undo", "Shortcut+Z", session::undo);
        MenuItem redo = item("_Redo", "Shortcut+Y", session::redo);
        MenuItem compare = item("C_ompare pinned designs…", "", () -> Pins.compare(context));
        MenuItem points = item("Remove _measured points", "", () -> session.edit(study -> study.withPoints(List.of())));
        session.follow(study -> {
            undo.setDisable(!session.canUndo());
            redo.setDisable(!session.canRedo());
            compare.setDisable(study.pins().isEmpty());
            points.setDisable(study.points().isEmpty());
        });
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("_Copy figure", "Shortcut+Shift+C", () -> context.ifSound(exports::copyFigure)),
                item("Copy its _numbers", "", () -> context.ifSound(exports::copyData)),
                new SeparatorMenuItem(),
                item("_Pin this design…", "Shortcut+D", () -> Pins.add(context)),
                compare,
                new SeparatorMenuItem(),
                item("_Title and notes…", "", dialogs::describe),
                item("Add a _strength class…", "", () -> ClassDialog.show(context)),
                points);
    }

    private Menu view(StudyDialogs dialogs, Home home, Consumer<String> speak) {
        Menu menu = menu("_View");
        for (View view : View.values()) {
            menu.getItems()
                    .add(item(
                            view.label(),
                            menu.getItems().size() < 9
                                    ? "Shortcut+" + (menu.getItems().size() + 1)
                                    : "",
                            () -> session.show(view)));
        }
        CheckMenuItem centimetres = new CheckMenuItem(Mnemonics.said("Sections in _centimetres"));
        centimetres.setOnAction(
                event -> session.edit(study -> study.with(centimetres.isSelected() ? Display.CM : Display.MM)));
        session.follow(Study::display, display -> centimetres.setSelected(display == Display.CM));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        centimetres,
                        filled(
                                menu,
                                "Lan_guage of the study",
                                () -> Language.all().stream()
                                        .map(language -> choice(
                                                language.ownName(),
                                                session.study()
                                                        .get(Translation.LANGUAGE)
                                                        .equals(language),
                                                () -> session.edit(
                                                        study -> study.with(Translation.LANGUAGE, language))))),
                        filled(
                                menu,
                                "Language of the _window",
                                () -> Stream.concat(
                                        Stream.of(choice(
                                                Words.say("As the system"),
                                                home.language().isEmpty(),
                                                () -> speak.accept(""))),
                                        Language.all().stream()
                                                .map(language -> choice(
                                                        language.ownName(),
                                                        home.language().equals(language.code()),
                                                        () -> speak.accept(language.code()))))),
                        toggle(
                                "_Dark theme",
                                "Shortcut+Shift+D",
                                context.appearance().dark()),
                        new SeparatorMenuItem(),
                        toggle("_Presentation mode", "F5", context.appearance().presenting()),
                        item("_Sliders to present…", "", dialogs::chooseSliders),
                        new SeparatorMenuItem(),
                        item("Cancel _long work", "Shortcut+.", context.activity()::cancel));
        return menu;
    }

    /** Filled when its parent opens, so that a start reads no catalogue. */
    private static Menu filled(Menu parent, String text, Supplier<Stream<MenuItem>> items) {
        Menu menu = menu(text);
        parent.addEventHandler(Menu.ON_SHOWING, shown -> {
            if (shown.getTarget().equals(parent)) {
                menu.getItems().setAll(items.get().toList());
            }
        });
        return menu;
    }

    private static MenuItem choice(String name, boolean chosen, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(name);
        item.setSelected(chosen);
        item.setOnAction(event -> choose.run());
        return item;
    }

    private Menu sheet(StudyActions studies, SheetSide side) {
        MenuItem copy = item("_Copy as my own", "", side::copy);
        session.follow(study -> Sheets.canCopy(study.model()), can -> copy.setDisable(!can));
        MenuItem link = item("_Link a part…", "", () -> PartDialogs.link(context));
        session.follow(
                study -> study.model()
                        .script()
                        .map(Script::parts)
                        .orElse(List.of())
                        .isEmpty(),
                link::setDisable);
        return menu(
                "_Sheet",
                toggle("_Editor", "Shortcut+L", side.editing()),
                item("Add an _output…", "", () -> SheetDialogs.addOutput(context)),
                item(
                        "Add a _table…",
                        "",
                        () -> TableEntry.show(context, () -> side.editing().set(true))),
                item("Add a _part…", "", () -> PartDialogs.add(context)),
                link,
                new SeparatorMenuItem(),
                item("_New sheet", "", studies::createSheet),
                copy,
                item("_Save sheet as…", "", studies::saveSheet));
    }

    private Menu lessons(LessonBar lesson) {
        StepDialog steps = new StepDialog(context, lesson);
        LessonActions actions = new LessonActions(context);
        List<MenuItem> needingSteps = List.of(
                item("_Forward", "F8", lesson::advance),
                item("_Back", "F7", lesson::retreat),
                item("_Change this step…", "", steps::edit),
                item("_Remove this step", "", steps::remove),
                item("_Open the lesson on this view", "", actions::startHere),
                item("Export a _handout…", "", () -> context.ifSound(actions::exportHandout)),
                item("Export a _set for a class…", "", () -> context.ifSound(() -> ClassSetDialog.show(context))));
        session.follow(study -> study.lesson().isEmpty(), none -> needingSteps.forEach(item -> item.setDisable(none)));
        return menu(
                "_Lesson",
                needingSteps.get(0),
                needingSteps.get(1),
                new SeparatorMenuItem(),
                item("_Add a step from this view…", "", steps::add),
                needingSteps.get(2),
                needingSteps.get(3),
                needingSteps.get(4),
                new SeparatorMenuItem(),
                needingSteps.get(5),
                needingSteps.get(6),
                item("Export a _page for students…", "", () -> context.ifSound(actions::exportPage)));
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(Mnemonics.said(text), null, items);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(Mnemonics.said(text));
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        item.setOnAction(event -> {
            context.commitTyping();
            action.run();
        });
        return item;
    }

    private MenuItem literal(String text, Runnable action) {
        MenuItem item = item("", "", action);
        item.setText(text);
        item.setMnemonicParsing(false);
        return item;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(Mnemonics.said(text));
        item.setAccelerator(KeyCombination.keyCombination(keys));
        item.selectedProperty().bindBidirectional(property);
        return item;
    }
}
