package lamella.studies.view;

import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;

/**
 * The design that a report is about, and what its first page must say of it.
 *
 * @param chart that of the view in front, if finding the design has made it
 * @param sentences say which design this is, where it could be taken for another
 */
@Internal
public record Subject(Study study, Optional<Figure> chart, List<Message> sentences) {}
