package lamella.studies.file;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.quantity.Spelling;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.studies.figure.Assets;
import lamella.studies.study.Extra;
import lamella.studies.study.Study;

/** New designs, in their designers' terms. They are study files that ship inside the program. */
@Internal
public final class Starts {
    /** The keys of the few parameters that the window puts above all others. */
    public static final Extra<List<String>> FIRST = new Extra<>("first", List.of());

    private Starts() {}

    public static Study of(Model model) {
        String file = "starts/" + model.key() + ".yaml";
        return Assets.exists(file) ? StudyFile.parse(Assets.text(file), file) : Study.of(model.defaults());
    }

    /** The structure without its dimensions and loads: an outline that stands for it, or else its model's first drawing. */
    public static List<Element> picture(Model model) {
        List<Element> outline = Assets.text("starts/outlines.txt")
                .lines()
                .map(line -> line.split(" +", -1))
                .filter(words -> words[0].equals(model.key()))
                .map(Starts::element)
                .toList();
        if (!outline.isEmpty() || model.drawings().isEmpty()) {
            return outline;
        }
        Drawing first = model.drawings().get(0);
        return model.defaults().evaluate(Set.of(first)).drawings().getOrDefault(first, List.of()).stream()
                .filter(part -> part instanceof Element.Area
                        || part instanceof Element.Support
                        || part instanceof Element.Wall
                        || part instanceof Element.Restraint
                        || (part instanceof Element.Line line && line.pen() != Element.Pen.GHOST))
                .toList();
    }

    private static Element element(String[] words) {
        List<Point> points = Stream.of(words)
                .skip(2)
                .map(pair -> pair.split(",", 2))
                .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toList();
        return Spelling.find(words[1], List.of(Element.Bearing.values()), Element.Bearing::name)
                .<Element>map(bearing -> new Element.Support(bearing, points.get(0)))
                .orElseGet(() -> new Element.Area(Element.Fill.valueOf(words[1]), points));
    }
}
