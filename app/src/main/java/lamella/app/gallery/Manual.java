package lamella.app.gallery;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import javafx.stage.Window;
import lamella.app.control.Appearance;
import lamella.app.control.Controls;
import lamella.app.control.WindowSize;
import lamella.app.session.Words;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The manual, from the pages that ship inside the program. It needs neither a network nor a browser. */
public final class Manual {
    private record Entry(String title, String page) {}

    private static final String CONTENTS = "README.md";
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final VBox body = Controls.named(Controls.styled(new VBox(), "manual"), "manual", "The manual's page");
    private final ScrollPane scroll = Controls.growing(Controls.scrolling(body));
    private final Map<String, Node> anchors = new HashMap<>();
    private String page = CONTENTS;

    private Manual() {}

    /** Opens a window of its own on a page such as docs/guide.md, or on the first page if there is no such. */
    public static void show(Window owner, String first) {
        Manual manual = new Manual();
        List<Entry> entries = new ArrayList<>(List.of(new Entry("Lamella", CONTENTS)));
        Pattern.compile("\\[`?([^\\]`]+)`?]\\((docs/[^)#]+)\\)")
                .matcher(read(CONTENTS).replaceFirst("(?s).*?\n## ", ""))
                .results()
                .map(link -> new Entry(link.group(1), link.group(2)))
                .sorted(Comparator.comparing(entry -> entry.page.contains("/models/")))
                .forEach(entries::add);
        ListView<Entry> list = Controls.named(
                Controls.styled(new ListView<>(FXCollections.observableArrayList(entries)), "dense"),
                "manual-pages",
                "Pages");
        list.setCellFactory(unused -> new TextFieldListCell<>(Controls.converter(entry -> Words.own(entry.title))));
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (property, old, now) -> Optional.ofNullable(now).ifPresent(entry -> manual.open(entry.page)));
        TextField search = Controls.named(new TextField(), "manual-search", "Search the manual");
        search.setPromptText(Words.say("Search the pages"));
        search.textProperty()
                .addListener((property, old, typed) -> list.getItems()
                        .setAll(entries.stream()
                                .filter(entry -> read(entry.page)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(typed.strip().toLowerCase(Locale.ROOT)))
                                .toList()));
        HBox root = new HBox(Controls.styled(new VBox(search, Controls.growing(list)), "manual-side"), manual.scroll);
        HBox.setHgrow(root.getChildren().get(0), Priority.NEVER);
        Appearance.style(root);
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle(Words.say("Lamella's manual"));
        stage.setScene(new Scene(root, Math.min(1060, owner.getWidth()), Math.min(800, owner.getHeight() - 40)));
        manual.open(resource(first) == null ? CONTENTS : first);
        stage.show();
        WindowSize.keep(stage);
    }

    private void open(String target) {
        String[] parts = target.split("#", 2);
        page = parts[0];
        anchors.clear();
        body.getChildren().setAll(blocks(MARKDOWN.parse(read(page))));
        scroll.setVvalue(0);
        Node anchor = parts.length == 2 ? anchors.get(parts[1]) : null;
        if (anchor != null) {
            scroll.applyCss();
            scroll.layout();
            scroll.setVvalue(anchor.getLayoutY()
                    / Math.max(1, body.getHeight() - scroll.getViewportBounds().getHeight()));
        }
    }

    private List<Node> blocks(org.commonmark.node.Node parent) {
        List<Node> blocks = new ArrayList<>();
        for (org.commonmark.node.Node block : children(parent)) {
            if (block instanceof Heading heading) {
                TextFlow title = Controls.styled(flow(block, "bold"), "h" + Math.min(3, heading.getLevel()));
                anchors.put(
                        title.getAccessibleText()
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d -]", "")
                                .replace(' ', '-'),
                        title);
                blocks.add(title);
            } else if (block instanceof Paragraph) {
                blocks.add(
                        block.getFirstChild() instanceof org.commonmark.node.Image image
                                ? picture(image.getDestination(), 1)
                                : flow(block, "regular"));
            } else if (block instanceof FencedCodeBlock code) {
                blocks.add(Controls.styled(
                        Controls.growing(
                                Controls.paragraph(Words.own(code.getLiteral().stripTrailing()))),
                        "typed",
                        "listing"));
            } else if (block instanceof TableBlock) {
                blocks.add(table(block));
            } else if (block instanceof ListBlock) {
                int number = block instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
                for (org.commonmark.node.Node item : children(block)) {
                    VBox text = Controls.growing(
                            Controls.styled(new VBox(blocks(item).toArray(Node[]::new)), "form"));
                    text.setPrefWidth(60);
                    blocks.add(new HBox(8, Controls.caption(Words.own(number > 0 ? number++ + "." : "•")), text));
                }
            }
        }
        return blocks;
    }

    /** Columns share the width by the root of their longest texts, so that neither keys nor sentences are squeezed. */
    private Node table(org.commonmark.node.Node table) {
        GridPane grid = Controls.styled(new GridPane(), "manual-table");
        Map<Integer, Double> needs = new TreeMap<>();
        for (org.commonmark.node.Node row : children(table).stream()
                .flatMap(section -> children(section).stream())
                .toList()) {
            List<TextFlow> cells = children(row).stream()
                    .map(cell -> flow(cell, ((TableCell) cell).isHeader() ? "bold" : "regular"))
                    .toList();
            IntStream.range(0, cells.size())
                    .forEach(i -> needs.merge(
                            i, Math.sqrt(2.0 + cells.get(i).getAccessibleText().length()), Math::max));
            grid.addRow(
                    grid.getRowCount(),
                    IntStream.range(0, cells.size())
                            .mapToObj(
                                    i -> children(row).get(i).getFirstChild() instanceof org.commonmark.node.Image image
                                            ? picture(image.getDestination(), cells.size())
                                            : cells.get(i))
                            .toArray(Node[]::new));
        }
        double all = needs.values().stream().mapToDouble(Double::doubleValue).sum();
        for (double need : needs.values()) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * need / all);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node block, String face) {
        List<Text> runs = runs(block, List.of("run", face));
        TextFlow flow = Controls.styled(new TextFlow(runs.toArray(Node[]::new)), "rich");
        flow.setMinHeight(Region.USE_PREF_SIZE);
        flow.setAccessibleText(runs.stream().map(Text::getText).collect(Collectors.joining()));
        return flow;
    }

    private List<Text> runs(org.commonmark.node.Node parent, List<String> classes) {
        List<Text> runs = new ArrayList<>();
        for (org.commonmark.node.Node inline : children(parent)) {
            String target = inline instanceof Link link ? resolved(link.getDestination()) : "";
            boolean followed = target.contains(".md") && resource(target.replaceFirst("#.*", "")) != null;
            String look = followed
                    ? "link"
                    : inline instanceof Code
                            ? "typed"
                            : inline instanceof StrongEmphasis ? "bold" : inline instanceof Emphasis ? "italic" : "run";
            List<String> all = Stream.concat(classes.stream(), Stream.of(look)).toList();
            String own = inline instanceof org.commonmark.node.Text text
                    ? text.getLiteral()
                    : inline instanceof Code code ? code.getLiteral() : inline instanceof SoftLineBreak ? " " : "";
            List<Text> inner = own.isEmpty()
                    ? runs(inline, all)
                    : List.of(Controls.styled(new Text(own), all.toArray(String[]::new)));
            if (followed) {
                inner.forEach(run -> run.setOnMouseClicked(event -> open(target)));
            }
            runs.addAll(inner);
        }
        return runs;
    }

    /** One of so many side by side. */
    private Node picture(String destination, int among) {
        URL file = resource(resolved(destination));
        ImageView view = new ImageView(file == null ? null : new Image(file.toExternalForm(), true));
        view.setPreserveRatio(true);
        view.fitWidthProperty().bind(scroll.widthProperty().multiply(0.84 / among));
        return view;
    }

    private String resolved(String destination) {
        return destination.startsWith("#")
                ? page + destination
                : URI.create(page).resolve(destination.replace(" ", "%20")).toString();
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }

    private static @Nullable URL resource(String page) {
        return Manual.class.getResource("/lamella/manual/" + page);
    }

    private static String read(String page) {
        try (InputStream in = Objects.requireNonNull(resource(page), page).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
