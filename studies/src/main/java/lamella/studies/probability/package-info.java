/** Laws of random variables, and the notional reliability index that any design has as an output. */
package lamella.studies.probability;
