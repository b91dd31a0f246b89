/** The elements of a drawing, to scale and free of any graphics library. */
package lamella.engine.sketch;
