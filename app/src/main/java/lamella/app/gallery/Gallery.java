package lamella.app.gallery;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Pictures;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Spelling;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.file.Examples;
import lamella.studies.file.Starts;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Display;
import lamella.studies.view.Figures;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Everything that can be started or opened, on one page. Its pictures are drawn as it opens, by the figure code. */
public final class Gallery extends VBox {
    /** What a choice in the gallery does. */
    public interface Choices {
        void create(Model model);

        void createSheet();

        void open(Path file);

        void open(Examples.Example example);
    }

    private static final int WIDTH = 158;
    private static final int HEIGHT = 94;
    /** A card with its gap. */
    private static final int CARD = 186;

    private static final int MOST_RECENT = 6;

    private final Map<ImageView, Supplier<Figure>> pictures = new LinkedHashMap<>();

    public Gallery(WindowContext context, List<Path> recent, Choices choices, Runnable close) {
        setId("gallery");
        getStyleClass().add("gallery");
        Map<String, List<Examples.Example>> chapters = new LinkedHashMap<>(Examples.chapters());
        List<Examples.Example> lessons = Objects.requireNonNullElse(chapters.remove("Lessons"), List.of());
        if (!recent.isEmpty()) {
            getChildren()
                    .addAll(
                            title("Recent files"),
                            cards(recent.stream().limit(MOST_RECENT).map(file -> {
                                Node card = card(
                                        "recent-" + recent.indexOf(file),
                                        Words.own(file.getFileName()),
                                        picture(() -> chart(Examples.open(file.toString()))),
                                        () -> choices.open(file));
                                Controls.explain(card, () -> Words.own(file));
                                return card;
                            })));
        }
        // Sections of a few cards stand side by side.
        FlowPane sections = Controls.styled(new FlowPane(), "sections");
        sections.setRowValignment(VPos.TOP);
        Examples.purposes().forEach((purpose, names) -> {
            FlowPane cards = cards(names.stream()
                    .flatMap(name -> name.equals("lessons")
                            ? lessons.stream().map(one -> card(one, choices))
                            : Stream.of(card(name, choices))));
            cards.prefWrapLengthProperty()
                    .bind(Bindings.min(
                            sections.widthProperty(), cards.getChildren().size() * CARD));
            sections.getChildren().add(Controls.styled(new VBox(title(purpose), cards), "form"));
        });
        getChildren()
                .addAll(
                        sections,
                        title("Studies from the sources"),
                        cards(chapters.entrySet().stream()
                                .map(chapter -> chapter(chapter.getKey(), chapter.getValue(), choices))));
        Button back = Controls.button("close-gallery", "Back to the open study", close);
        back.setManaged(false);
        layoutBoundsProperty().addListener((property, old, now) -> {
            back.autosize();
            back.relocate(
                    now.getWidth() - back.getWidth() - getPadding().getRight(),
                    getPadding().getTop());
        });
        getChildren().add(back);
        Palette palette = context.appearance().palette();
        // Once the page is laid out, which the pictures would otherwise hold up on two cores.
        Platform.runLater(() -> new LatestWorker(context.activity())
                .submit(() -> pictures.forEach((view, figure) -> paint(view, figure, palette))));
    }

    /** A sheet to write, a model to start from, or a built-in study. */
    private Node card(String name, Choices choices) {
        if (name.equals("sheet")) {
            return card(
                    "start-sheet",
                    "A sheet of your own formulas",
                    Controls.styled(new Label("M = q * l^2 / 8\nW = b * h^2 / 6\nσ = M / W"), "typed", "sample"),
                    choices::createSheet);
        } else if (!Examples.isModel(name)) {
            return card(Spelling.pick(name, Examples.all(), Examples.Example::name, "a study"), choices);
        }
        Model model = Catalogue.model(name);
        return card(
                "start-" + name,
                Words.own(Words.title(model.title())),
                picture(() -> new SketchFigure(Starts.picture(model), Display.MM)),
                () -> choices.create(model));
    }

    private Node card(Examples.Example study, Choices choices) {
        return card(
                "open-" + study.name(),
                Words.own(capital(Words.title(study.title())
                        .replaceFirst(study.title().startsWith("Lesson: ") ? "^[^:]*: " : "^", ""))),
                picture(() -> chart(study.open())),
                () -> choices.open(study));
    }

    private Node chapter(String name, List<Examples.Example> studies, Choices choices) {
        VBox box = Controls.styled(
                new VBox(Controls.row(
                        picture(() -> chart(studies.get(0).open())),
                        Controls.styled(Controls.paragraph(name), "heading"))),
                "chapter");
        for (Examples.Example study : studies) {
            String title = Words.title(study.title());
            Hyperlink link = Controls.named(new Hyperlink(title), "open-" + study.name(), Words.own(title));
            link.setWrapText(true);
            link.setMnemonicParsing(false);
            link.setOnAction(event -> choices.open(study));
            box.getChildren().add(link);
        }
        return box;
    }

    private static Button card(String id, Object name, Node picture, Runnable action) {
        Button card = Controls.styled(Controls.button(id, name, action), "card-button");
        StackPane frame = new StackPane(picture);
        frame.setMinSize(WIDTH, HEIGHT);
        frame.setMaxSize(WIDTH, HEIGHT);
        card.setGraphic(frame);
        card.setContentDisplay(ContentDisplay.TOP);
        card.setWrapText(true);
        return card;
    }

    private static FlowPane cards(Stream<? extends Node> cards) {
        FlowPane pane = Controls.styled(new FlowPane(cards.toArray(Node[]::new)), "cards");
        pane.setRowValignment(VPos.TOP);
        return pane;
    }

    private static Label title(String text) {
        return Controls.styled(new Label(Words.say(text)), "gallery-title");
    }

    private static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private ImageView picture(Supplier<Figure> figure) {
        ImageView view = new ImageView();
        view.setFitWidth(WIDTH);
        view.setFitHeight(HEIGHT);
        pictures.put(view, figure);
        return view;
    }

    /** The figure that a study opens on, without its words; its curves where that would take a search, and a building's outline. */
    private static Figure chart(Study study) {
        ViewKind kind = ViewKind.of(study);
        if (study.model().script().filter(script -> !script.parts().isEmpty()).isPresent()) {
            return new SketchFigure(Starts.picture(study.model()), Display.MM);
        }
        Study shown = kind.isRun() || !kind.isChart() ? study.with(study.views().showing(View.CURVES)) : study;
        Figure figure = Figures.of(shown, Detail.DRAFT, new Job(1));
        return figure instanceof Captioned captioned ? captioned.figure() : figure;
    }

    /** At twice its size on the screen. A chart is laid out larger still, so that its words stay out of the way. */
    private static void paint(ImageView view, Supplier<Figure> source, Palette palette) {
        Figure figure;
        try {
            figure = source.get();
        } catch (InputException unreadable) {
            return; // opening it says why
        }
        double units = figure instanceof SketchFigure ? 1.3 : 2.6;
        BufferedImage image = new BufferedImage(2 * WIDTH, 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(2 / units, 2 / units);
        new Canvas(graphics, new Look(palette, false, Framing.AUTOMATIC, ""))
                .paint(
                        Words.language().isEnglish() ? figure : Captioned.bare(figure, Words.ofShipped()),
                        WIDTH * units,
                        HEIGHT * units);
        graphics.dispose();
        Platform.runLater(() -> view.setImage(Pictures.of(image)));
    }
}
