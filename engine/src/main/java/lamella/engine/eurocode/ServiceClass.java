package lamella.engine.eurocode;

import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The service classes of EN 1995-1-1 2.3.1.3, with k_def of table 3.2. */
public enum ServiceClass implements Option {
    ONE("1", 0.6),
    TWO("2", 0.8),
    THREE("3", 2.0);

    public static final Choice<ServiceClass> PARAMETER = Choice.of("service-class", "Service class", TWO)
            .help("1 is heated, 2 is sheltered, 3 is exposed to the weather. It sets k_mod and k_def.");

    private static final Term K_DEF = new Term("Creep factor", "k_def", Unit.NONE, "EN 1995-1-1 table 3.2");

    private final String number;
    final double kDef;

    ServiceClass(String number, double kDef) {
        this.number = number;
        this.kDef = kDef;
    }

    public static double kDef(Sheet sheet) {
        return K_DEF.is(sheet, sheet.get(PARAMETER).kDef);
    }

    @Override
    public String key() {
        return number;
    }
}
