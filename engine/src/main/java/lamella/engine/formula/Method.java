package lamella.engine.formula;

import java.util.Arrays;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** How a figure is found that no formula gives, such as an integral or a solver's answer, and from which symbols. */
@Internal
public record Method(Message text, List<String> inputs) {
    /** Stands for whichever method was last put to {@link #use}. */
    public static final Method IN_USE = of("");

    public static Method of(String text, String... inputs) {
        return new Method(Message.of(text), List.of(inputs));
    }

    /** Says that the figures that follow are read from this method's solution for these inputs. */
    public void use(Recorder working, double... operands) {
        if (working.recording()) {
            working.use(this, Arrays.stream(operands).boxed().toList());
        }
    }
}
