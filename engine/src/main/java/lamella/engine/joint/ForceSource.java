package lamella.engine.joint;

import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;

/** Whether the internal forces follow from the loads or come from the user's own analysis. */
public enum ForceSource implements Option {
    COMPUTED,
    GIVEN;
    public static final Choice<ForceSource> PARAMETER = Choice.of("forces", "Internal forces", COMPUTED)
            .help("Computed from the loads, or design forces at the joint from your own analysis.");
    public static final Condition FROM_LOADS = PARAMETER.is(COMPUTED);
    public static final Condition FROM_USER = PARAMETER.is(GIVEN);
    private static final Remark JOINT_ONLY = Remark.of(
            "With given forces only the joint is checked, for that one combination. The rest of the member, and dead load alone, are not.");
    /** Whether the forces are given, in which case a note says what that leaves unchecked. */
    public static boolean isGiven(Sheet sheet) {
        boolean given = sheet.get(PARAMETER) == GIVEN;
        if (given) {
            sheet.note(JOINT_ONLY);
            sheet.unchecked(JOINT_ONLY);
        }
        return given;
    }

    @Override
    public String label() {
        return this == COMPUTED ? "from the loads" : "given";
    }
}
