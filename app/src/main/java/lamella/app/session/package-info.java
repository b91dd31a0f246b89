/** The open study with its undo, recovery and background work. Nothing here needs a window. */
package lamella.app.session;
