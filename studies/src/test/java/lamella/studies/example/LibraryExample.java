package lamella.studies.example;

import java.io.PrintStream;
import java.util.List;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Result;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Rates;
import lamella.studies.optimise.Search;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

public final class LibraryExample {
    private LibraryExample() {}

    public static void run(PrintStream out) {
        Model model = Catalogue.model("layered-beam");
        Design design = model.defaults().with("span", "4.5 m").with("grade", "C24");

        Result result = design.evaluate();
        out.println(result.status().key() + ", deflection " + Unit.MM.show(result.value("deflection"), 3));

        Variation spans = Variation.parse("span=2:8", design, Notation.UNKNOWN);
        Limits limits = Limits.find(design, spans, Target.GOVERNING, 1, new Job());
        out.println("longest span " + limits.limits().get(0).show(Unit.M));

        Variation heights = Variation.parse("bottom-height=100:300:stock", design, Notation.UNKNOWN);
        Search search =
                new Search(List.of(heights), List.of(Objective.parse("volume", model)), false, Rates.INDICATIVE);
        Outcome outcome = search.run(design, new Job());
        Design best = outcome.design(outcome.best().orElseThrow());
        out.println("least height " + best.text(heights.parameter()));
    }
}
