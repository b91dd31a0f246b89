package lamella.studies.chart;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Probe;
import lamella.studies.figure.Text;
import lamella.studies.table.Table;

/** Several figures as panels (a), (b) and so on. Curves of the same name look alike in all, and share one legend. */
@Internal
public record PanelChart(List<Captioned> panels, List<Text> titles, int columns, Table data) implements Figure {
    private static final double TITLE = 16;

    public PanelChart {
        Map<String, Integer> styles = new HashMap<>();
        panels = panels.stream()
                .map(panel -> panel.figure() instanceof LineChart chart ? panel.around(alike(chart, styles)) : panel)
                .toList();
    }

    private static LineChart alike(LineChart chart, Map<String, Integer> styles) {
        Map<Integer, Integer> own = new HashMap<>();
        chart.series().stream()
                .filter(Pens::isLine)
                .forEach(line ->
                        own.put(line.style(), styles.computeIfAbsent(line.name().toString(), first -> styles.size())));
        return chart.restyled(style -> own.getOrDefault(style, style), name -> name);
    }

    public int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    private List<LineChart> charts() {
        return panels.stream()
                .map(Captioned::figure)
                .filter(LineChart.class::isInstance)
                .map(LineChart.class::cast)
                .toList();
    }

    List<Series> series() {
        return charts().stream().flatMap(chart -> chart.series().stream()).toList();
    }

    @Override
    public Probe paint(Canvas canvas, Rectangle2D whole) {
        List<LineChart> charts = charts();
        Rectangle2D area = whole;
        if (!charts.isEmpty()) {
            LineChart first = charts.stream()
                    .filter(one -> one.mode() == LineChart.Mode.LIMITED)
                    .findFirst()
                    .orElse(charts.get(0));
            area = new LineChart(
                            first.x(),
                            first.y(),
                            series(),
                            charts.stream()
                                    .flatMap(one -> one.markers().stream())
                                    .toList(),
                            charts.stream().flatMap(one -> one.gaps().stream()).toList(),
                            first.mode(),
                            data,
                            first.designs())
                    .paintLegend(canvas, whole);
        }
        double width = area.getWidth() / columns;
        double height = area.getHeight() / rows();
        FigureStyle shared = canvas.style();
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            Rectangle2D cell = new Rectangle2D.Double(
                    area.getX() + i % columns * width, area.getY() + row * height, width, height);
            Text title = Text.plain("(" + (char) ('a' + i) + ") ").bold().plus(canvas.said(titles.get(i)));
            canvas.text(
                    title.wrap(Canvas.SMALL, width - 12, 1).get(0),
                    cell.getX() + 6,
                    cell.getY() + TITLE / 2 + 2,
                    Canvas.SMALL,
                    canvas.palette().ink(),
                    Canvas.LEFT);
            boolean hasCurves = panels.get(i).figure() instanceof LineChart;
            panels.get(i)
                    .restyled(own -> own.within(shared).with(hasCurves ? FigureStyle.LegendPlace.NONE : own.legend()))
                    .paint(canvas, Canvas.inset(cell, TITLE - 2, 0, 0, 0));
        }
        return Probe.NOTHING;
    }
}
