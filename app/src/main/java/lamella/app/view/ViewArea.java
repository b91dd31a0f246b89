package lamella.app.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.studies.figure.Figure;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** The middle of the window: a tab for each view, its controls, and its figure. */
public final class ViewArea extends VBox {
    private static final double OUT_OF_DATE = 0.45;

    private final WindowContext context;
    private final ChartView chart;
    private boolean selecting;
    private final VBox controls = Controls.styled(new Tile(), "view-controls");
    private final StackPane body = Controls.growing(new StackPane());
    private final Map<View, Node> bars = new EnumMap<>(View.class);
    private final Map<View, Optional<ViewTab.RunPane>> panes = new EnumMap<>(View.class);

    public ViewArea(WindowContext context) {
        this.context = context;
        getStyleClass().add("view-area");
        setMinWidth(300);
        body.setId("view-body");
        body.setMinHeight(120);
        chart = new ChartView(context);
        body.getChildren().add(chart);
        getChildren().addAll(new SheetNotice(context), body);
        // The verdict says why. A line here would move the chart at every other keystroke.
        Runnable dim = () -> body.setOpacity(
                context.session().study().get(Sheets.DRAFT).isPresent() && !chart.current.get() ? OUT_OF_DATE : 1);
        context.session().follow(study -> study.get(Sheets.DRAFT).isPresent(), faulty -> dim.run());
        chart.current.addListener((property, was, is) -> dim.run());
    }

    /** Adds the tabs, and the controls of the view in front. */
    public void addControls() {
        TabPane tabs = Controls.named(new TabPane(), "views", "Views");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(USE_PREF_SIZE);
        Map<View, Tab> all = new EnumMap<>(View.class);
        for (View view : View.values()) {
            Tab tab = new Tab(Words.say(view.label()));
            tab.setId("tab-" + view.key());
            tab.setUserData(view);
            all.put(view, tab);
        }
        tabs.setMinWidth(0);
        tabs.setPrefWidth(60);
        VBox head = new VBox(
                Controls.styled(
                        new HBox(Controls.growing(tabs), chart.resetButton(), new ChapterBar(context, this)),
                        "view-head"),
                controls);
        getChildren().add(0, head);
        Session session = context.session();
        session.follow(
                study -> Stream.of(View.values())
                        .filter(view -> view == study.views().shown()
                                || ViewTab.of(view).isOffered(study))
                        .map(all::get)
                        .toList(),
                offered -> select(tabs, offered, all.get(session.views().shown())));
        session.follow(study -> study.views().shown(), view -> {
            select(tabs, tabs.getTabs(), all.get(view));
            // Not from within this listener, since a view's controls add listeners of their own.
            Platform.runLater(this::arrange);
        });
        tabs.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (!selecting
                    && now != null
                    && now.getUserData() != session.views().shown()) {
                Platform.runLater(() -> session.show((View) now.getUserData())); // the tabs may change with it
            }
        });
        context.appearance().presenting().addListener((property, was, is) -> Controls.show(head, !is));
        arrange();
    }

    private void select(TabPane tabs, List<Tab> offered, @Nullable Tab shown) {
        selecting = true;
        tabs.getTabs().retainAll(offered);
        for (int i = 0; i < offered.size(); i++) {
            if (!tabs.getTabs().contains(offered.get(i))) {
                tabs.getTabs().add(i, offered.get(i));
            }
        }
        tabs.getSelectionModel().select(shown);
        selecting = false;
    }

    /** Makes the figure in front, in full. The function may be called on any thread. */
    public Function<Job, Figure> figure() {
        Study study = context.session().study();
        Optional<Figure> onScreen =
                panes.getOrDefault(study.views().shown(), Optional.empty()).flatMap(ViewTab.RunPane::figure);
        return job -> onScreen.orElseGet(() -> Figures.of(ChartView.drawable(study), job));
    }

    public void focusChart() {
        chart.focus();
    }

    /** The last chart painted, however coarse. */
    public Figure onScreen() {
        return chart.onScreen();
    }

    private void arrange() {
        View view = context.session().views().shown();
        ViewTab tab = ViewTab.of(view);
        Node content = panes.computeIfAbsent(view, first -> tab.pane(context))
                .map(ViewTab.RunPane::node)
                .orElse(chart);
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
        Node bar = bars.computeIfAbsent(view, first -> tab.bar(context, chart::onScreen));
        if (!controls.getChildren().contains(bar)) {
            controls.getChildren().setAll(bar);
        }
    }
}
