package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.BEARING_LENGTH;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Screws;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Stock;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;

/** The screws in the apex and over the supports. */
final class Reinforcement {
    static final Quantity IN_APEX = Quantity.of("apex-screws", "n_a", "Screws in each row of the apex", Unit.NONE)
            .slider(0, 4, 0)
            .atLeast(0)
            .whole()
            .help("Side by side, through the whole depth; 0 for none.");
    static final Quantity SPACING = Quantity.of("apex-screw-spacing", "a_1", "Spacing of the rows", Unit.MM)
            .slider(250, 1000, 400)
            .stocked(Stock.multiplesOf(10, "whole centimetres"))
            .help("Along the beam, from 250 mm to 0.75 times the depth.");
    static final Quantity AT_BEARING = Quantity.of("bearing-screws", "n_b", "Screws at each bearing", Unit.NONE)
            .slider(0, 12, 0)
            .atLeast(0)
            .whole()
            .help("Driven up from a steel plate, flush with the timber; 0 for none.");
    static final Quantity LENGTH = Quantity.of("bearing-screw-length", "l_s", "Length of those screws", Unit.MM)
            .slider(100, 600, 200)
            .stocked(Stock.multiplesOf(20, "stock lengths, in steps of 20 mm"))
            .help("No more than the beam's depth counts.");

    private static final double CLOSEST_ROWS = 250;
    private static final Term ANCHORAGE = new Term("Anchorage", "l_ad", Unit.MM, "Geometry");
    private static final Formula EITHER = Formula.define(
                    "Utilisation", "η = min(η_t, η_s)", Unit.NONE, "EN 1995-1-1:2025")
            .marked(Basis.DERIVED);
    private static final Remark NARROW = Remark.rule("The screws need a width of {}.", Unit.MM);
    private static final Remark CROWDED = Remark.rule("The screws need a bearing {} long.", Unit.MM);
    private static final Remark ROWS_APART =
            Remark.rule("The rows of screws must stand from 250 mm to {} apart.", Unit.MM);

    private Reinforcement() {}

    /** The timber's own utilisation stands where that is the lower. */
    static double inApex(Sheet sheet, Recorder working, Shape shape, Strengths strengths, double stress, double alone) {
        double force = Screws.IN_APEX.of(working, stress, shape.width(), sheet.get(SPACING));
        Screws.Row row = screws(sheet, strengths)
                .pulled(
                        sheet.renaming("n", "n_a", "η", "η_s"),
                        force,
                        sheet.get(IN_APEX),
                        ANCHORAGE.is(sheet, shape.apexHeight() / 2));
        return EITHER.of(sheet, alone, row.utilisation());
    }

    static double atBearing(Sheet sheet, Shape shape, Strengths strengths, double reaction, Screws.Seat seat) {
        return screws(sheet, strengths)
                .pushed(
                        sheet.renaming("n", "n_b"),
                        reaction,
                        seat,
                        sheet.get(AT_BEARING),
                        ANCHORAGE.is(sheet, length(sheet, shape)));
    }

    /** Notes the detailing rules, and reports the take-off. Returns the screws' mass. */
    static double report(Sheet sheet, Shape shape) {
        double diameter = sheet.get(Screws.DIAMETER);
        double inRow = sheet.get(IN_APEX);
        double under = sheet.get(AT_BEARING);
        double needed = Screws.LEAST_WIDTH.of(Recorder.NONE, Math.max(1, inRow), diameter);
        if (inRow + under > 0 && shape.width() < needed) {
            sheet.note(NARROW, needed);
        }
        if (inRow > 0 && (sheet.get(SPACING) < CLOSEST_ROWS || sheet.get(SPACING) > 0.75 * shape.apexHeight())) {
            sheet.note(ROWS_APART, 0.75 * shape.apexHeight());
        }
        double seat = under == 0 ? 0 : 7 * diameter * bearingRows(sheet, shape);
        if (seat > sheet.get(BEARING_LENGTH)) {
            sheet.note(CROWDED, seat);
        }
        double inApex = inRow * apexRows(sheet, shape);
        double length = inApex * shape.apexHeight() + 2 * under * length(sheet, shape);
        double mass = Screws.MASS.of(Recorder.NONE, diameter, length);
        sheet.value(Takeoff.FASTENERS, inApex + 2 * under);
        sheet.value(Takeoff.STEELWORK, mass);
        return mass;
    }

    /** Those of the left half, with their mirror images if the beam is {@code whole}. */
    static List<Element> drawn(Sheet sheet, Shape shape, boolean whole) {
        List<Element> lines = new ArrayList<>();
        double rows = sheet.get(IN_APEX) == 0 ? 0 : apexRows(sheet, shape);
        for (int i = 0; i < Math.min(rows, Drawings.MOST_LINES); i++) {
            double x = shape.length() / 2 + (i - (rows - 1) / 2) * sheet.get(SPACING);
            if (whole || x <= shape.length() / 2) {
                lines.add(upright(x, shape.heightAt(x)));
            }
        }
        rows = bearingRows(sheet, shape);
        double seat = sheet.get(BEARING_LENGTH);
        for (int i = 0; i < Math.min(rows, Drawings.MOST_LINES); i++) {
            double x = Math.max(0, shape.overhang() - seat / 2) + (i + 0.5) * seat / rows;
            lines.add(upright(x, length(sheet, shape)));
            if (whole) {
                lines.add(upright(shape.length() - x, length(sheet, shape)));
            }
        }
        return lines;
    }

    private static Element upright(double x, double top) {
        return Element.line(Element.Pen.STEEL, new Point(x, 0), new Point(x, top));
    }

    /** The apex zone is as long as it is deep. */
    private static double apexRows(Sheet sheet, Shape shape) {
        return Math.ceil(shape.apexHeight() / sheet.get(SPACING));
    }

    private static double bearingRows(Sheet sheet, Shape shape) {
        return Screws.rows(Recorder.NONE, sheet.get(AT_BEARING), shape.width(), sheet.get(Screws.DIAMETER));
    }

    private static double length(Sheet sheet, Shape shape) {
        return Math.min(sheet.get(LENGTH), shape.supportHeight());
    }

    private static Screws screws(Sheet sheet, Strengths strengths) {
        return new Screws(
                strengths.timber(),
                strengths.kMod(),
                PartialFactors.of(sheet, PartialFactors.CONNECTION),
                sheet.get(Screws.DIAMETER),
                sheet.get(Screws.STRENGTH));
    }
}
