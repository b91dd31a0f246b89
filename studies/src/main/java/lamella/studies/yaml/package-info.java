/** The keys and values of a study file, as they are read and written, whatever they mean. */
@Internal
package lamella.studies.yaml;

import lamella.engine.api.Internal;
