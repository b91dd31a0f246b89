package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.BEARING_LENGTH;
import static lamella.engine.tapered.Inputs.END_HEIGHT;
import static lamella.engine.tapered.Inputs.LAMELLA;
import static lamella.engine.tapered.Inputs.LENGTH;
import static lamella.engine.tapered.Inputs.SLOPE;
import static lamella.engine.tapered.Inputs.SPAN;
import static lamella.engine.tapered.Inputs.WIDTH;
import static lamella.engine.tapered.Outputs.APEX_HEIGHT;
import static lamella.engine.tapered.Outputs.CRITICAL_HEIGHT;
import static lamella.engine.tapered.Outputs.CRITICAL_POSITION;
import static lamella.engine.tapered.Outputs.END_LAMELLAS;
import static lamella.engine.tapered.Outputs.LAMELLAS;

import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The beam's geometry and statics. Positions run from its left end; the right half is the mirror image.
 *
 * @param fall the tangent of the slope
 * @param critical where M/W is largest under a uniform load
 */
record Shape(
        double length,
        double span,
        double width,
        double endHeight,
        double slope,
        double fall,
        double overhang,
        double apexHeight,
        double supportHeight,
        double critical,
        double criticalHeight) {
    private static final String GEOMETRY = "Geometry";
    private static final Formula OVERHANG_LENGTH = Formula.define("Overhang", "c = (L - l) / 2", Unit.M, GEOMETRY);
    private static final Formula APEX = Formula.define("Apex height", "h_ap = h_0 + L / 2 * tan(α)", Unit.MM, GEOMETRY);
    private static final Formula AT_SUPPORT =
            Formula.define("Height over the support", "h_s = h_0 + (h_ap - h_0) * 2 * c / L", Unit.MM, GEOMETRY);
    private static final Formula AT_CRITICAL =
            AT_SUPPORT.as("Height of the critical section", "h_s", "h_cr", "c", "x_cr");
    private static final Formula CRITICAL = Formula.define(
                    "Critical section, from the end",
                    "x_cr = L * (2 * h_s - h_0) / (2 * h_ap)",
                    Unit.M,
                    "Where M / W is largest")
            .marked(Basis.DERIVED);
    private static final Formula COUNT =
            Formula.define("Lamellas at the apex", "n_ap = ceil(h_ap / t)", Unit.NONE, GEOMETRY);
    private static final Formula END_COUNT = COUNT.as("Lamellas at the ends", "n_ap", "n_0", "h_ap", "h_0");
    private static final Remark SPAN_TOO_LONG =
            Remark.of("The span of {} is longer than the beam; it may be at most the length, {}.", Unit.M, Unit.M);
    private static final Remark HOGS = Remark.of(
            "A beam {} long on supports {} apart hogs at midspan, where the method needs sagging. The span must be at least half the length.",
            Unit.M,
            Unit.M);
    private static final Remark BEARINGS_MEET =
            Remark.of("Bearings {} long would meet under a span of {}; they must be shorter than it.", Unit.MM, Unit.M);
    /** Works out and reports the geometry. Null, with the sheet marked invalid, where the method does not apply. */
    static @Nullable Shape of(Sheet sheet) {
        double length = sheet.get(LENGTH);
        double span = sheet.get(SPAN);
        double endHeight = sheet.get(END_HEIGHT);
        double slope = sheet.get(SLOPE);
        if (span > length) {
            sheet.invalid(SPAN_TOO_LONG, span, length);
        } else if (2 * span < length) {
            sheet.invalid(HOGS, length, span);
        } else if (sheet.get(BEARING_LENGTH) >= span) {
            sheet.invalid(BEARINGS_MEET, sheet.get(BEARING_LENGTH), span);
        }
        if (sheet.isInvalid()) {
            return null;
        }
        sheet.topic(GEOMETRY);
        double overhang = OVERHANG_LENGTH.of(sheet, length, span);
        double apex = APEX.of(sheet, endHeight, length, slope);
        double atSupport = AT_SUPPORT.of(sheet, endHeight, apex, overhang, length);
        double critical = CRITICAL.of(sheet, length, atSupport, endHeight, apex);
        double atCritical = AT_CRITICAL.of(sheet, endHeight, apex, critical, length);
        sheet.value(APEX_HEIGHT, apex);
        sheet.value(CRITICAL_POSITION, critical);
        sheet.value(CRITICAL_HEIGHT, atCritical);
        sheet.value(LAMELLAS, COUNT.of(sheet, apex, sheet.get(LAMELLA)));
        sheet.value(END_LAMELLAS, END_COUNT.of(sheet, endHeight, sheet.get(LAMELLA)));
        return new Shape(
                length,
                span,
                sheet.get(WIDTH),
                endHeight,
                slope,
                Math.tan(Math.toRadians(slope)),
                overhang,
                apex,
                atSupport,
                critical,
                atCritical);
    }

    /** Shorter ones rise with the span's sag, and matter little to it. */
    boolean hasLongOverhangs() {
        return areLong(overhang, span);
    }

    static boolean areLong(double overhang, double span) {
        return overhang > span / 10;
    }

    double volume() {
        return width * length * (endHeight + apexHeight) / 2;
    }
    /** The distance from the nearer end. */
    double fromEnd(double x) {
        return Math.min(x, length - x);
    }

    double heightAt(double x) {
        return endHeight + fall * fromEnd(x);
    }
    /** Under a unit line load; sagging is positive. */
    double momentAt(double x) {
        double near = fromEnd(x);
        return (length * Math.max(0, near - overhang) - near * near) / 2;
    }
    /** Under a unit line load, in the left half. */
    double shearAt(double x) {
        return x < overhang ? -x : length / 2 - x;
    }
}
