/** The live verdict on the current design, and its comparison with pinned ones. */
package lamella.app.verdict;
