/** The model {@code frame-joint}: a three-hinged glulam frame with a finger-jointed knee. */
package lamella.engine.frame;
