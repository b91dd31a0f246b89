/** Paints a model's sketches to scale, with their dimensions and loads. */
package lamella.studies.drawing;
