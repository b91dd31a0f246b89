/** Turns each view of a study into a figure, with its titles and remarks. */
package lamella.studies.view;
