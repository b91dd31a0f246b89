package lamella.engine;

import java.util.Random;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;

/** Designs for tests. */
public final class Designs {
    private Designs() {}

    /** A model's defaults with settings such as "span=4m grade=C24". */
    public static Design of(String model, String settings) {
        return with(Catalogue.model(model).defaults(), settings);
    }

    public static Design with(Design design, String settings) {
        Design changed = design;
        for (String setting : settings.strip().split("\\s+", -1)) {
            if (!setting.isEmpty()) {
                String[] parts = setting.split("=", 2);
                changed = changed.with(parts[0], parts[1]);
            }
        }
        return changed;
    }

    /** Anywhere on the sliders, with a fair share of values at their very ends. */
    public static Design random(Model model, Random random) {
        Design design = model.defaults();
        double share = random.nextBoolean() ? 1 : 0.25;
        for (Parameter parameter : model.parameters()) {
            if (parameter instanceof Quantity quantity && random.nextDouble() < share) {
                double along = Math.min(1, Math.max(0, random.nextDouble() * 1.2 - 0.1));
                double value = Math.min(
                        quantity.sliderTo(),
                        quantity.sliderFrom() + along * (quantity.sliderTo() - quantity.sliderFrom()));
                design = design.with(quantity, quantity.isWhole() ? Math.rint(value) : value);
            } else if (parameter instanceof Choice<?> choice) {
                do {
                    design = design.with(choice, random.nextInt(choice.options().size()));
                } while (design.option(choice).refusal(design).isPresent());
            }
        }
        return design;
    }
}
