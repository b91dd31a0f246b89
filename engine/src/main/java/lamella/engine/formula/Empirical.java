package lamella.engine.formula;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** The units that an empirical formula takes its operands in, and gives its result in. */
@Internal
public record Empirical(List<Unit> operands, Unit result) {}
