package lamella.engine.layered;

import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;

final class NonlinearSolver {
    private NonlinearSolver() {}

    static void solve(Sheet sheet, Member member) {
        sheet.invalid(Remark.of("Not written yet."));
    }
}
