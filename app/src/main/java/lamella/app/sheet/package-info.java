/** The editor of a study's sheet, and the dialogs that write a line of it for the user. */
package lamella.app.sheet;
