/** The middle of the window: each view's figure and the controls above it. */
package lamella.app.view;
