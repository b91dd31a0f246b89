/** The window as a whole: its layout, menus, dialogs and file actions. */
package lamella.app.window;
