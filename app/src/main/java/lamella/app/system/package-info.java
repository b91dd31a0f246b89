/** What differs between Windows, macOS and Linux. */
package lamella.app.system;
