/** Reads and writes users' files: studies, and tables of designs, points and strength classes. */
package lamella.studies.file;
