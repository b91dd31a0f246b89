/** Sentences that keep their parts, so that whoever sets them can do so in any language. */
@Internal
package lamella.engine.text;

import lamella.engine.api.Internal;
