/**
 * Users' own models: reads the text of a sheet, checks its dimensions, and compiles it into one {@code Program} that
 * runs for a single design or for a block of them. {@link lamella.engine.calc.Calc} is the way in.
 */
@Internal
package lamella.engine.calc;

import lamella.engine.api.Internal;
