package lamella.studies.work;

import lamella.engine.api.Internal;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;

/** The stated limits on what a user may ask for. All lie well above real use. */
public enum Ceiling {
    STUDY_BYTES("bytes in a study file", 1_000_000),
    STUDY_NESTING("levels of nesting in a study file", 20),
    STUDY_ALIASES("YAML aliases in a study file", 50),
    STUDY_ITEMS("values in a study file", 200_000),
    SHEET_BYTES("bytes in a sheet", 1_200_000),
    TABLE_BYTES("bytes in a table", 200_000_000),
    /** All that a spreadsheet has below its header, so a workbook needs no long reading to be refused. */
    TABLE_ROWS("rows in a table", 1_048_575),
    TABLE_COLUMNS("columns in a table", 1_000),
    CELL_CHARACTERS("characters in a cell", 32_767),
    ROW_CHARACTERS("characters in a row", 100_000),
    POINTS("measured points", 10_000),
    OWN_CLASSES("strength classes of your own", 200),
    CURVES("curves on a chart", 64),
    CURVE_POINTS("points on a curve", 10_000),
    @Internal
    COMBINATIONS("combinations for --each or --for-all", 10_000),
    AXIS_VALUES("values of one parameter", 100_000_000),
    SWEEP_DESIGNS("designs in a sweep", 10_000_000_000L),
    SOBOL_EVALUATIONS("evaluations for Sobol indices", 4_000_000),
    @Internal
    RANDOM_INPUTS("random inputs", 200),
    @Internal
    SAMPLES("samples", 10_000_000_000L),
    @Internal
    FREE_PARAMETERS("free parameters of a fit", 30),
    IMAGE_PIXELS("pixels in an image", 36_000_000);

    private final String what;
    private final long most;

    Ceiling(String what, long most) {
        this.what = what;
        this.most = most;
    }

    String what() {
        return what;
    }

    public long most() {
        return most;
    }

    /** Refuses an amount past this limit. */
    public void require(double amount) {
        if (amount > most) {
            throw InputException.of(
                    "too many {0}: {1}; the limit is {2}",
                    Message.of(what),
                    Message.of(amount < 1e15 ? Numbers.count((long) amount) : Numbers.significant(amount, 3)),
                    Message.of(Numbers.count(most)));
        }
    }

    /** The refusal where only the fact that the limit is passed is known. */
    public InputException passed() {
        return InputException.of("too many {0}; the limit is {1}", Message.of(what), Message.of(Numbers.count(most)));
    }
}
