/** Reads users' tables of designs, points and strength classes, as frame programs and spreadsheets write them. */
@Internal
package lamella.studies.importer;

import lamella.engine.api.Internal;
