/** Says the program's English in another language, from gettext catalogues. */
@Internal
package lamella.studies.language;

import lamella.engine.api.Internal;
