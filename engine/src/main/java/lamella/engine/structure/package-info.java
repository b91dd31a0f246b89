/**
 * Any plane structure: its description, its solution to first and second order, its load combinations and the checks of
 * its timber. {@link lamella.engine.structure.Analysis} is the way in. Everything is in N, mm and radians.
 */
@Internal
package lamella.engine.structure;

import lamella.engine.api.Internal;
