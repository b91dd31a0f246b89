/** The model {@code spliced-beam}: a straight glulam beam with a large finger joint. */
package lamella.engine.splice;
