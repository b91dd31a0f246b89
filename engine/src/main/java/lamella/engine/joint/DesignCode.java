package lamella.engine.joint;

import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Sheet;

/** The code by which a finger-jointed member is checked. */
public enum DesignCode implements Option {
    EUROCODE,
    DIN1052;
    static final Choice<DesignCode> PARAMETER = Choice.of("code", "Design code", EUROCODE)
            .help(
                    "Limit states by EN 1995-1-1, or the permissible stresses of the withdrawn DIN 1052:1988 with unfactored loads.");
    public static final Condition BY_EUROCODE = PARAMETER.is(EUROCODE);

    @Internal
    public static final Condition BY_DIN = PARAMETER.is(DIN1052);

    @Override
    public String label() {
        return this == EUROCODE ? "Eurocode 5" : "DIN 1052:1988";
    }

    @Internal
    public static boolean isDin(Sheet sheet) {
        return sheet.get(PARAMETER) == DIN1052;
    }
}
