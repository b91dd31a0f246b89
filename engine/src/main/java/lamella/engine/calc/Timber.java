package lamella.engine.calc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Recorder;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.model.Parameter;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** What {@code use timber} brings: the built-in models' parameters of the timber, and the figures that follow from them. */
final class Timber {
    private enum Figure {
        F_M_K("f_m,k", Unit.MPA, "Characteristic bending strength"),
        F_T0_K("f_t,0,k", Unit.MPA, "Characteristic tension strength"),
        F_T90_K("f_t,90,k", Unit.MPA, "Characteristic tension strength across the grain"),
        F_C0_K("f_c,0,k", Unit.MPA, "Characteristic compression strength"),
        F_C90_K("f_c,90,k", Unit.MPA, "Characteristic compression strength across the grain"),
        F_V_K("f_v,k", Unit.MPA, "Characteristic shear strength"),
        F_M_D("f_m,d", Unit.MPA, "Design bending strength"),
        F_T0_D("f_t,0,d", Unit.MPA, "Design tension strength"),
        F_T90_D("f_t,90,d", Unit.MPA, "Design tension strength across the grain"),
        F_C0_D("f_c,0,d", Unit.MPA, "Design compression strength"),
        F_C90_D("f_c,90,d", Unit.MPA, "Design compression strength across the grain"),
        F_V_D("f_v,d", Unit.MPA, "Design shear strength"),
        E_MEAN("E_0,mean", Unit.MPA, "Mean modulus"),
        E_05("E_0,05", Unit.MPA, "Fifth-percentile modulus"),
        G_MEAN("G_mean", Unit.MPA, "Shear modulus"),
        RHO_K("ρ_k", Unit.KG_PER_M3, "Characteristic density"),
        RHO_MEAN("ρ_mean", Unit.KG_PER_M3, "Mean density"),
        K_MOD("k_mod", Unit.NONE, "Modification factor"),
        K_DEF("k_def", Unit.NONE, "Creep factor"),
        GAMMA_M("γ_M", Unit.NONE, "Material factor"),
        GAMMA_C("γ_M,c", Unit.NONE, "Connection factor"),
        K_CR("k_cr", Unit.NONE, "Crack factor"),
        FAMILY("family", Unit.NONE, "solid, glulam or lvl");

        private final String symbol;
        private final Unit unit;
        private final String label;

        Figure(String symbol, Unit unit, String label) {
            this.symbol = symbol;
            this.unit = unit;
            this.label = label;
        }

        /** As the working's table of the timber's properties has it. */
        String shown() {
            return this == E_05 ? "E_0.05" : this == RHO_MEAN ? "ρ_m" : symbol;
        }
    }

    /** The timber of one design. */
    record Chosen(Sheet sheet, StrengthClass timber) {
        /** k_c, k_crit or k_h. */
        double rule(Op op, Recorder working, double argument) {
            if (!(argument >= 0)) {
                return Double.NaN;
            }
            return op == Op.BUCKLING
                    ? Buckling.factor(working, timber, argument, Buckling.creep(sheet))
                    : op == Op.LATERAL
                            ? LateralBuckling.factor(working, timber, argument)
                            : SizeFactor.bending(sheet, working, timber.family(), argument);
        }
    }

    static final List<String> FAMILIES = List.of("solid", "glulam", "lvl");
    private static final List<Family> IN_ORDER = List.of(Family.SOLID, Family.GLULAM, Family.LVL);
    private static final List<Figure> FIGURES = List.of(Figure.values());

    /** No annex has more combinations of a dead and a variable load. */
    private static final int COMBINATIONS = 3;

    final List<Parameter> material;
    final List<Parameter> codeFactors;

    private final Choice<Grade> grade;

    /** Its registers follow each other from here: the figures, one that tells timbers apart, and the load factors. */
    private final int first;

    private final BitSet named;

    /** {@code families} are among {@link #FAMILIES}. */
    Timber(String initial, List<String> families, Scope scope, Passage place) {
        Family[] kinds = new Family[families.size()];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = IN_ORDER.get(FAMILIES.indexOf(families.get(i)));
        }
        grade = place.read(unused -> Grade.choice(initial, kinds));
        material = List.of(Grade.TABLES, grade, ServiceClass.PARAMETER, LoadDuration.PARAMETER);
        codeFactors = new ArrayList<>(List.of(
                Strengths.ANNEX_CRACK_FACTOR,
                Strengths.SIZE_FACTOR,
                PartialFactors.SOURCE,
                PartialFactors.MATERIAL,
                PartialFactors.CONNECTION));
        codeFactors.addAll(List.of(PartialFactors.floorParameters()));
        named = scope.named;
        first = scope.program.size();
        for (Figure figure : FIGURES) {
            scope.requireNew(figure.symbol, place);
            int register = scope.program.input();
            scope.symbols.put(
                    figure.symbol,
                    figure == Figure.FAMILY
                            ? new Symbol(
                                    figure.symbol,
                                    figure.label,
                                    Symbol.Role.TIMBER,
                                    register,
                                    null,
                                    Unit.NONE,
                                    FAMILIES,
                                    Program.ONE,
                                    place.number())
                            : Symbol.number(
                                    figure.shown(),
                                    figure.label,
                                    Symbol.Role.TIMBER,
                                    register,
                                    figure.unit,
                                    Program.ONE,
                                    place.number()));
        }
        for (int i = 0; i <= 2 * COMBINATIONS; i++) {
            scope.program.input();
        }
    }

    static boolean offers(String symbol) {
        return FIGURES.stream().anyMatch(figure -> figure.symbol.equals(symbol));
    }

    static List<String> symbols() {
        return FIGURES.stream().map(figure -> figure.symbol).toList();
    }

    boolean fills(int register) {
        return register >= first && register <= first + FIGURES.size() + 2 * COMBINATIONS;
    }

    boolean reads(Parameter parameter) {
        return material.contains(parameter) || codeFactors.contains(parameter);
    }

    /** A register that changes whenever the code's rules would give other figures. */
    int identity(Scope scope) {
        scope.named.set(first + FIGURES.size());
        return first + FIGURES.size();
    }

    /** The registers of γ_G and γ_Q of each combination in turn, scaled by k_mod over the combination's own. */
    List<Integer> factors(Scope scope) {
        List<Integer> registers = new ArrayList<>();
        for (int i = 1; i <= 2 * COMBINATIONS; i++) {
            registers.add(first + FIGURES.size() + i);
        }
        scope.named.set(registers.get(0));
        return registers;
    }

    /** Null, with the sheet marked invalid, where the tables lack the grade. */
    static @Nullable Chosen choose(Sheet sheet) {
        sheet.topic("Timber");
        PartialFactors.noteAnnex(sheet);
        StrengthClass timber = Grade.timber(sheet);
        return timber == null ? null : new Chosen(sheet, timber);
    }

    /** Fills the registers of what the sheet names, and enters only that in the working. */
    void fill(Chosen chosen, double[] registers) {
        Sheet sheet = chosen.sheet;
        int identity = first + FIGURES.size();
        Strengths strengths = null;
        for (int register = named.nextSetBit(first);
                register >= 0 && register < identity;
                register = named.nextSetBit(register + 1)) {
            Figure figure = FIGURES.get(register - first);
            if (strengths == null && figure.symbol.endsWith(",d")) {
                strengths = new Strengths(
                        chosen.timber, kMod(sheet), PartialFactors.material(sheet, chosen.timber.family()));
            }
            registers[register] = Units.inward(figure(figure, sheet, chosen.timber, strengths), figure.unit);
        }
        if (named.get(identity)) {
            registers[identity] = 4 * sheet.number(grade)
                    + 2 * sheet.number(Grade.TABLES)
                    + sheet.number(Strengths.SIZE_FACTOR)
                    + Buckling.creep(sheet) / 4;
        }
        if (named.get(identity + 1)) {
            List<Combination> all = Combination.ofFloor(sheet);
            if (all.size() > COMBINATIONS) {
                throw new IllegalStateException("a sheet has room for " + COMBINATIONS + " combinations");
            }
            for (int i = 0; i < COMBINATIONS; i++) {
                Combination combination = all.get(Math.min(i, all.size() - 1));
                double scale = all.get(0).kMod() / combination.kMod();
                registers[identity + 1 + 2 * i] = combination.gammaG() * scale;
                registers[identity + 2 + 2 * i] = combination.gammaQ() * scale;
            }
        }
    }

    private static double kMod(Sheet sheet) {
        return Combination.kMod(sheet, sheet.get(LoadDuration.PARAMETER));
    }

    private static double figure(Figure figure, Sheet sheet, StrengthClass timber, @Nullable Strengths strengths) {
        return switch (figure) {
            case F_M_K -> timber.fm();
            case F_T0_K -> timber.ft0();
            case F_T90_K -> timber.ft90();
            case F_C0_K -> timber.fc0();
            case F_C90_K -> timber.fc90();
            case F_V_K -> timber.fv();
            case F_M_D -> Objects.requireNonNull(strengths).bending(sheet, 1);
            case F_T0_D -> Objects.requireNonNull(strengths).tension(sheet, 1);
            case F_T90_D -> Objects.requireNonNull(strengths).crossTension(sheet);
            case F_C0_D -> Objects.requireNonNull(strengths).compression(sheet);
            case F_C90_D -> Objects.requireNonNull(strengths).crossCompression(sheet);
            case F_V_D -> Objects.requireNonNull(strengths).shear(sheet);
            case E_MEAN -> timber.e0Mean();
            case E_05 -> timber.e005();
            case G_MEAN -> timber.gMean();
            case RHO_K -> timber.rhoK();
            case RHO_MEAN -> timber.rhoMean();
            case K_MOD -> kMod(sheet);
            case K_DEF -> ServiceClass.kDef(sheet);
            case GAMMA_M -> PartialFactors.material(sheet, timber.family());
            case GAMMA_C -> PartialFactors.of(sheet, PartialFactors.CONNECTION);
            case K_CR -> Strengths.crackFactor(sheet, timber);
            case FAMILY -> IN_ORDER.indexOf(timber.family());
        };
    }
}
