package lamella.app.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.formula.Step;
import lamella.engine.model.Design;
import lamella.engine.model.Working;
import lamella.studies.document.Latex;
import lamella.studies.document.MathMl;
import lamella.studies.document.WorkingParts;
import lamella.studies.figure.Figure;
import lamella.studies.language.Translator;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.typeset.WorkingFigure;

/** The controls of the Working view, which copy its equations into other documents. */
final class WorkingBar extends Bar {
    static final ViewTab TAB = new ViewTab() {
        @Override
        public Node bar(WindowContext context, Supplier<Figure> onScreen) {
            return new WorkingBar(context, onScreen);
        }

        @Override
        public Optional<Figure> afterMove(Study study, Design before) {
            return Optional.of(new WorkingFigure(study.design().explain(), before.explain(), Translation.of(study)));
        }
    };

    WorkingBar(WindowContext context, Supplier<Figure> chart) {
        super(context);
        getChildren()
                .addAll(
                        menu("copy-latex", "Copy a check as LaTeX", chart, false),
                        menu("copy-word", "Copy a check for Word", chart, true),
                        Controls.caption("Right-click a step to copy it alone."));
    }

    private MenuButton menu(String id, String name, Supplier<Figure> chart, boolean forWord) {
        MenuButton button = Controls.named(new MenuButton(Words.say(name), null, new MenuItem()), id, name);
        button.setOnShowing(event -> {
            if (chart.get() instanceof WorkingFigure working) {
                button.getItems()
                        .setAll(working.result().working().stream()
                                .map(group ->
                                        item(context, id + "-check", WorkingParts.title(group), steps(group), forWord))
                                .toList());
            }
        });
        return button;
    }

    /** Two entries of a menu, one for each notation. */
    static Stream<MenuItem> items(WindowContext context, String what, List<Step> steps) {
        return Stream.of(
                item(
                        context,
                        "copy-" + what + "-latex",
                        what.equals("step") ? "Copy this step as LaTeX" : "Copy this check as LaTeX",
                        steps,
                        false),
                item(
                        context,
                        "copy-" + what + "-word",
                        what.equals("step")
                                ? "Copy this step as a Word equation"
                                : "Copy this check as a Word equation",
                        steps,
                        true));
    }

    static List<Step> steps(Working group) {
        return group.lines().stream().map(Working.Line::step).toList();
    }

    private static MenuItem item(WindowContext context, String id, String text, List<Step> steps, boolean forWord) {
        BiFunction<List<Step>, Translator, String> notation = forWord ? MathMl::equations : Latex::equations;
        MenuItem item = Controls.item(
                id,
                text,
                () -> context.ifSound(() -> {
                    Clipboard.getSystemClipboard()
                            .setContent(Map.of(
                                    DataFormat.PLAIN_TEXT,
                                    notation.apply(steps, context.session().translator())));
                    context.messages()
                            .tell(
                                    forWord
                                            ? "Copied as MathML, which Word pastes as an equation."
                                            : "Copied as LaTeX. It needs the packages amsmath and siunitx.");
                }));
        item.setMnemonicParsing(false);
        return item;
    }
}
