/** The commands, with their text and JSON. They need no JavaFX. */
package lamella.app.cli;
