/** The mark that takes a public type or member out of the promise of compatibility. */
package lamella.engine.api;
