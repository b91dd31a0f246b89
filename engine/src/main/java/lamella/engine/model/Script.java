package lamella.engine.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** The text from which a model was made at run time, and what that model can do besides solving one design. */
@Internal
public interface Script {
    /** A parameter that follows a formula, and so can be neither set nor varied. */
    record Link(Quantity parameter, String formula, int line) {}

    String text();

    List<Link> links();

    List<Part> parts();

    /** The line that gives a part's parameter its value, if one does. */
    Optional<Integer> lineThatSets(String key);

    /** The labels that are put together from the sheet's names and the program's words, by their English. */
    Map<String, Message> wordings();

    /** What the author has given for their own texts in a language, by the template of each. */
    Map<String, String> words(String language);

    /** Every text that the sheet itself wrote or implied, as it reaches the model. */
    Set<String> texts();

    /** What in the text is allowed, and yet hardly meant. */
    List<Note> warnings();

    /** Works out the linked parameters from the others. */
    void follow(ToDoubleFunction<Scalar> given, ObjDoubleConsumer<Quantity> linked);

    /** The values of an extended model that its formulas read. */
    List<Value> needs();

    /** The stages in which the sheet can be searched for these objectives; none unless each is a total of its parts, or a multiple of one. */
    List<Stage> stages(List<Value> objectives);

    /** The microseconds of the model's effort that this very design saves, since it takes no branch that needs them. */
    double saved(Design design);

    /** See {@link Evaluator#block}. */
    Optional<DesignBlock> block(Evaluator evaluator, List<Scalar> varied);
}
