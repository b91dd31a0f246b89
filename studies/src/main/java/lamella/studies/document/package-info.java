/** A document described once, as headings, paragraphs, tables, figures and equations; and its formulas in other notations. */
@Internal
package lamella.studies.document;

import lamella.engine.api.Internal;
