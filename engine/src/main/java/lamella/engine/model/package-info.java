/** What a model declares, the designs made of it, and their results. It holds no model itself. */
package lamella.engine.model;
