package lamella.app.sliders;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.file.Starts;
import lamella.studies.study.Study;
import lamella.studies.sweep.Members;
import lamella.studies.view.ViewKind;

/** The controls of one parameter. Pointing at them, or giving them the focus, lights it up in the drawing. */
abstract class ParameterRow extends Tile {
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{17}");
    private static final Pattern LONG_BESIDE_A_LIST = Pattern.compile("\\p{L}{12}");
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    final Session session;
    final RichLabel label;
    private Parameter parameter;
    private final Label hint =
            Controls.styled(new Label(Words.say("Each curve has its own; this sets the verdict.")), "hint");

    ParameterRow(WindowContext context, Parameter parameter) {
        this.session = context.session();
        this.parameter = parameter;
        getStyleClass().add("parameter");
        setId("row-" + parameter.key());
        // Under its part's heading, it need not repeat that.
        Study study = session.study();
        String name = study.model()
                .partOf(parameter)
                .filter(part -> !study.get(Starts.FIRST).contains(parameter.key())
                        && !study.sliders().contains(parameter.key()))
                .map(part -> part.ownLabel(parameter))
                .orElse(parameter.label());
        label = Controls.growing(
                new RichLabel(Text.heading(name, parameter.symbol(), "").in(Words.translator())));
        label.setMaxHeight(USE_PREF_SIZE);
        label.setPrefWidth(60);
        hint.setWrapText(true);
        Controls.explain(
                label,
                () -> Message.join(
                        "\n",
                        List.of(
                                Words.own(help()),
                                Message.of("{0}: {1}", Words.own(parameter.key()), parameter.limits()))));
        hoverProperty().addListener((property, was, is) -> light(is));
        focusWithinProperty().addListener((property, was, is) -> light(is));
    }

    /** Takes the same declaration from another version of a sheet, so that an edit need not make the controls anew. */
    void adopt(Parameter same) {
        parameter = same;
    }

    /** The label with controls beside it; or above them, where it has a word that would not fit, as German has. */
    Node beside(Node... controls) {
        return (controls[0] instanceof Picker<?> ? LONG_BESIDE_A_LIST : LONG_WORD)
                        .matcher(label.text().toString())
                        .find()
                ? new VBox(
                        label,
                        Controls.row(Stream.concat(Stream.of(Controls.growing(new Region())), Stream.of(controls))
                                .toArray(Node[]::new)))
                : Controls.row(
                        Stream.concat(Stream.of(label), Stream.of(controls)).toArray(Node[]::new));
    }

    @SuppressWarnings("PiecedText") // it is looked up whole
    String help() {
        return Words.say(parameter.help());
    }

    Parameter parameter() {
        return parameter;
    }

    Quantity quantity() {
        return (Quantity) parameter;
    }

    /** Brings the controls up to date without making a change of their own. */
    void show(Study study) {
        pseudoClassStateChanged(CHANGED, differs(parameter, study.design()));
        Members members = ViewKind.of(study).members(study.views());
        boolean overridden = members.variation() == null && members.sets(parameter);
        if (overridden != (hint.getParent() != null)) {
            getChildren().remove(hint);
            getChildren().addAll(overridden ? List.of(hint) : List.of());
        }
    }

    /** Whether a design has it at another value than the model's default. What a formula sets has no default. */
    static boolean differs(Parameter parameter, Design design) {
        Model model = design.model();
        return model.link(parameter).isEmpty()
                && (parameter instanceof Scalar scalar
                        ? design.get(scalar) != model.defaults().get(scalar)
                        : !design.text(parameter).equals(model.defaults().text(parameter)));
    }

    private void light(boolean on) {
        if (on && !session.dragging().get()) {
            session.lit().set(parameter.key());
        } else if (!on && !isPressed() && session.lit().get().equals(parameter.key())) {
            session.lit().set("");
        }
    }
}
