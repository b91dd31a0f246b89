/** The controls and the shared context that every part of the window is built from. */
package lamella.app.control;
