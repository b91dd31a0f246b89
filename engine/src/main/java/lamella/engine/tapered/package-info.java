/** The model {@code tapered-beam}: a double-tapered glulam roof beam. */
package lamella.engine.tapered;
