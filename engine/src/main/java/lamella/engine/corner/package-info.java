/** The model {@code corner-capacity}: the mean test capacity of a finger-jointed corner. */
package lamella.engine.corner;
