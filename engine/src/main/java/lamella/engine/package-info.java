/** The mechanics and the code rules, with no screen and no files. {@link lamella.engine.Catalogue} lists the models. */
package lamella.engine;
