/** What every figure is painted with: the canvas, text with subscripts, fonts and colours. */
package lamella.studies.figure;
