package lamella.studies.chart;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;

/** What an author can set on a figure of any kind. */
@Internal
public final class Charts {
    private Charts() {}

    /** The x and y axes as Lamella would draw them; none for a figure without a plot. */
    public static List<Axis> axes(Figure figure) {
        if (figure instanceof Captioned captioned) {
            return axes(captioned.figure());
        } else if (figure instanceof AnswerChart answer) {
            return axes(answer.chart());
        } else if (figure instanceof LineChart chart) {
            return List.of(chart.x(), chart.y());
        } else if (figure instanceof MapChart map) {
            return List.of(
                    new Ruler(map.surface().x(), map.display()).axis(),
                    new Ruler(map.surface().y(), map.display()).axis());
        }
        return figure instanceof BarChart bars ? List.of(bars.x(), bars.names()) : List.of();
    }

    /** The series that can be given a name, and if they are curves a colour and a dash. */
    public static List<Series> series(Figure figure) {
        return figure instanceof Captioned captioned
                ? series(captioned.figure())
                : figure instanceof AnswerChart answer
                        ? series(answer.chart())
                        : figure instanceof LineChart chart
                                ? chart.series()
                                : figure instanceof PanelChart panels ? panels.series() : List.of();
    }

    /** Refuses units that do not suit the figure's axes. */
    public static void validate(Figure figure, FigureStyle style) {
        if (!(figure instanceof LineChart
                        || figure instanceof Captioned
                        || axes(figure).isEmpty())
                && (style.x().logarithmic() || style.y().logarithmic())) {
            throw InputException.of("logarithmic: only curves take this; on a map, end the parameter's range in :log");
        } else if (figure instanceof Captioned captioned) {
            validate(captioned.figure(), style);
            return;
        }
        List<Axis> axes = axes(figure instanceof LineChart chart ? chart.scaled(style) : figure);
        for (int i = 0; i < axes.size(); i++) {
            AxisStyle chosen = i == 0 ? style.x() : style.y();
            try {
                Axis shown = axes.get(i).styled(chosen);
                chosen.span(shown.span(), shown.unit());
                for (FigureStyle.Note note : style.notes()) {
                    (i == 0 ? note.x() : note.y()).in(shown.unit());
                }
                if (shown.logarithmic()
                        && chosen.span(shown.span(), shown.unit()).from() <= 0) {
                    throw InputException.of("a logarithmic axis must start above 0");
                }
            } catch (InputException e) {
                throw e.at(i == 0 ? Message.of("the x axis") : Message.of("the y axis"));
            }
        }
    }
}
