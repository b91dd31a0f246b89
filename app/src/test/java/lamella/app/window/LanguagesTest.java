package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import lamella.app.control.FigurePane;
import lamella.app.control.RichLabel;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Words;
import lamella.app.sheet.PartDialogs;
import lamella.engine.Catalogue;
import lamella.studies.figure.Probe;
import lamella.studies.file.PartEdits;
import lamella.studies.file.Starts;
import lamella.studies.language.Language;
import lamella.studies.language.Messages;
import lamella.studies.language.Translator;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Pin;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import org.controlsfx.control.CheckComboBox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.util.WaitForAsyncUtils;

/** The window in each language that has a catalogue. A word is English if no translation uses it. */
class LanguagesTest extends WindowCase {
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d_.-])\\p{L}\\p{Ll}{2,}(?![\\p{L}\\d_])");

    /** Keys, units, and the names of files and of languages. */
    private static final Pattern KEPT = Pattern.compile(
            "\\{[^}]*}|\\S+\\.(csv|calc)|joist|height|width|\\bdpi|class, .*rho_mean|English|Deutsch|Slovenščina");

    private final Set<String> known = new HashSet<>();
    private final Set<String> faults = new TreeSet<>();
    private final Set<String> dialogs = new HashSet<>();

    static Stream<String> codes() {
        return Language.all().stream().filter(language -> !language.isEnglish()).map(Language::code);
    }

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void noDialogHasEnglishOrAClippedLabel(String code) throws IOException {
        Messages.entries(code)
                .forEach(entry -> entry.translations().stream()
                        .flatMap(LanguagesTest::words)
                        // A fault quotes keys and keywords, which are English.
                        .filter(word -> !entry.english().matches("[^A-Z\\d].*[;:,].*|;.*")
                                || words(entry.english()).noneMatch(word::equals))
                        .forEach(known::add));
        saves = false;
        toOpen = Files.writeString(folder.resolve("t.csv"), "height [mm],width [mm]\n200,100\n240,80\n");
        open("""
                model: joist
                title: "1"
                figures: [{name: a}, {name: b}]
                """);
        choose(Language.named(code).ownName());
        interact(() -> {
            stage.setWidth(1366);
            session.edit(study -> study.withPins(List.of(new Pin("A", study.design())))
                    .withLesson(List.of(new LessonStep("1", "", "", study.design(), study.views()))));
        });
        untilIdle();

        for (Menu menu : read(this::menus)) {
            List<String> letters = menu.getItems().stream()
                    .map(MenuItem::getText)
                    .filter(Objects::nonNull)
                    .map(LanguagesTest::mnemonic)
                    .filter(letter -> !letter.isEmpty())
                    .toList();
            assertThat(letters).as(menu.getText()).isNotEmpty().doesNotHaveDuplicates();
            for (MenuItem item : List.copyOf(menu.getItems())) {
                String text = Objects.requireNonNullElse(item.getText(), "").replace("_", "");
                check(text);
                boolean isHelp = menu.equals(read(this::menus).get(5));
                if (isHelp ? menu.getItems().indexOf(item) > 1 : text.endsWith("…") && !item.isDisable()) {
                    visit(item::fire);
                }
            }
        }
        interact(() -> session.edit(study -> study.withLesson(List.of())));

        visit(() -> new StudyActions(workbench.context(), new Home(folder)).leave(() -> {}));
        visit(() -> workbench.drop(toOpen));
        visit(() -> node("figure-menu", MenuButton.class).getItems().get(0).fire());
        for (View view : View.values()) {
            interact(() -> session.show(view));
            untilIdle();
            interact(() -> inspect(stage.getScene().getRoot()));
            interact(this::checkReadouts);
            for (Node node : read(() -> stage.getScene().getRoot().lookupAll(".view-controls .button"))) {
                if (node instanceof Button button && button.getText().endsWith("…")) {
                    visit(button::fire);
                }
            }
        }
        interact(() -> {
            session.show(View.CURVES);
            node("show-sheet", ToggleButton.class).fire();
        });
        Button help = node("sheet-help", Button.class);
        visit(help::fire);
        visit(() -> PartDialogs.add(workbench.context()));
        interact(() -> session.edit(study -> PartEdits.add(study, Catalogue.model("column"), "", "1")));
        visit(() -> PartDialogs.link(workbench.context()));
        interact(() -> {
            workbench.showGallery();
            inspect(stage.getScene().getRoot());
        });

        assertThat(faults).isEmpty();
        assertThat(dialogs).hasSizeGreaterThan(25);
    }

    @Test
    void theWindowChangesItsLanguageAtOnceAndKeepsTheWork() {
        choose("Deutsch");
        assertThat(session.study().get(Translation.LANGUAGE).code()).isEqualTo("de");
        assertThat(session.changed().get()).isFalse();
        assertThat(new Home(folder.resolve("home")).language()).isEqualTo("de");
        until("German", () -> verdict().equals("0,92 erfüllt"));
        assertThat(node("group-geometry", TitledPane.class).getText()).isEqualTo("Geometrie");

        interact(() -> session.open(Starts.of(Catalogue.model("joist")), new Origin("joist", null), false));
        assertThat(session.study().get(Translation.LANGUAGE).code()).isEqualTo("de");
        assertThat(session.changed().get()).isFalse();
        double before = setting("span");
        enter("field-span", "4,125");
        assertThat(setting("span")).isEqualTo(4125);
        assertThat(node("field-span", TextField.class).getText()).isEqualTo("4,125");

        choose("English");
        assertThat(node("field-span", TextField.class).getText()).isEqualTo("4.125");
        assertThat(session.changed().get()).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(setting("span")).isEqualTo(before);
    }

    private List<Menu> menus() {
        return ((MenuBar) stage.getScene().getRoot().lookup(".menu-bar")).getMenus();
    }

    /** From the last list of the View menu. */
    private void choose(String language) {
        interact(() -> {
            Menu view = menus().get(2);
            Event.fireEvent(view, new Event(Menu.ON_SHOWING));
            view.getItems().stream()
                    .flatMap(item -> item instanceof Menu list ? list.getItems().stream() : Stream.empty())
                    .filter(item -> item.getText().equals(language))
                    .reduce((first, second) -> second)
                    .orElseThrow()
                    .fire();
            workbench = Workbench.on(stage);
            session = workbench.context().session();
        });
        untilIdle();
    }

    private void visit(Runnable opening) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, opening);
        until("rest", workbench.context().activity()::isIdle);
        WaitForAsyncUtils.waitForAsyncFx(60_000, () -> {
            for (Window window : List.copyOf(Window.getWindows())) {
                if (window instanceof Stage dialog && !dialog.equals(stage)) {
                    dialogs.add(dialog.getTitle());
                    check(dialog.getTitle());
                    inspect(dialog.getScene().getRoot());
                    if (dialog.getScene().getWidth() > 1366 || dialog.getScene().getHeight() > 740) {
                        faults.add("too large: " + dialog.getTitle());
                    }
                }
                if (!window.equals(stage)) {
                    window.hide();
                }
            }
        });
    }

    private void inspect(Parent root) {
        root.applyCss();
        root.layout();
        walk(root, true);
    }

    private void walk(Node node, boolean above) {

        boolean shown = above && node.isVisible();
        if (node.getStyleClass().stream().anyMatch(Set.of("typed", "sheet-text", "column-cell")::contains)) {
            return;
        }
        if (node instanceof RichLabel rich) {
            check(rich.text().toString());
            return;
        } else if (node instanceof CheckComboBox<?> boxes) {
            checkItems(boxes);
            return;
        }
        check(node.getAccessibleText());
        check(node.getAccessibleHelp());
        if (node instanceof TextInputControl field) {
            check(field.getPromptText());
            return;
        } else if (node instanceof ComboBox<?> list) {
            checkItems(list);
        } else if (node instanceof TabPane tabs) {
            tabs.getTabs().forEach(tab -> Optional.ofNullable(tab.getContent()).ifPresent(page -> walk(page, shown)));
        } else if (node instanceof Text run && !(node.getParent() instanceof Labeled)) {
            check(run.getText());
            if (shown && run.getText().endsWith("...")) {
                faults.add("clipped: " + run.getText());
            }
        } else if (node instanceof Labeled label && label.getText() != null) {
            check(label.getText().replace(label.isMnemonicParsing() ? "_" : "", ""));
            boolean cut = label.getChildrenUnmodifiable().stream()
                    .anyMatch(child ->
                            child instanceof Text text && text.getText().endsWith("..."));
            // A list shows a long choice in part, in English too, and whole in its tooltip.
            if (shown
                    && cut
                    && !(label instanceof ListCell<?>)
                    && !label.getStyleClass().contains("study-notes")) {
                faults.add("clipped: " + label.getText());
            }
        }
        if (node instanceof Parent parent) {
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(child -> walk(child, shown));
        }
    }

    private void checkReadouts() {
        for (Node node : stage.getScene().getRoot().lookupAll("#chart")) {
            Probe probe = ((FigurePane) node).probe();
            probe.plotArea()
                    .flatMap(area -> probe.readout(area.getX() + 9, area.getCenterY()))
                    .ifPresent(found -> found.lines()
                            .forEach(line -> check(line.in(Words.translator()).toString())));
        }
    }

    private <T> void checkItems(ComboBox<T> list) {
        list.getItems().forEach(item -> check(list.getConverter().toString(item)));
    }

    private <T> void checkItems(CheckComboBox<T> list) {
        list.getItems().forEach(item -> check(list.getConverter().toString(item)));
    }

    private void check(String text) {
        if (text != null
                && Translator.hasWords(text)
                && !words(KEPT.matcher(text).replaceAll("")).allMatch(known::contains)) {
            faults.add("English: " + text
                    + words(text).filter(word -> !known.contains(word)).toList());
        }
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).map(word -> word.toLowerCase(Locale.ROOT));
    }

    private static String mnemonic(String text) {
        return text.replaceFirst("[^_]*_?(.?).*", "$1").toLowerCase(Locale.ROOT);
    }
}
