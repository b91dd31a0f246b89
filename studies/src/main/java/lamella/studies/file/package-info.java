/** Opens and saves studies and sheets, and gives programs their way to read a table. */
package lamella.studies.file;
