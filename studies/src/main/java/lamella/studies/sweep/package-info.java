/** Runs a model over ranges of its parameters, for curves, maps, limits and counts. */
package lamella.studies.sweep;
