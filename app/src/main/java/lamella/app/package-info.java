/** The program's entry, and the rehearsal that prepares a quick start. */
package lamella.app;
