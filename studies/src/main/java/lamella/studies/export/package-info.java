/** Writes figures as SVG, PDF and PNG, and a study as its calculation report. */
package lamella.studies.export;
