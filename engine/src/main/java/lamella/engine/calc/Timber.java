package lamella.engine.calc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Step;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Actual;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.Parameter;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Dimension;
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

    static final List<String> FAMILIES = List.of("solid", "glulam", "lvl");
    private static final List<Family> IN_ORDER = List.of(Family.SOLID, Family.GLULAM, Family.LVL);
    private static final List<Figure> FIGURES = List.of(Figure.values());

    /** No annex has more combinations of a dead and a variable load. */
    private static final int COMBINATIONS = 3;

    final List<Parameter> material;
    final List<Parameter> codeFactors;

    private final Choice<Grade> grade;

    private final Scope scope;
    private final Map<Figure, Integer> registers = new EnumMap<>(Figure.class);

    /** Those of γ_G and γ_Q of each combination in turn, for each kind of variable load that {@code design} is called with. */
    private final Map<Actual.Load, List<Integer>> factors = new EnumMap<>(Actual.Load.class);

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
        this.scope = scope;
        for (Figure figure : FIGURES) {
            scope.requireNew(figure.symbol, place);
            int register = scope.program.input();
            registers.put(figure, register);
            scope.symbols.put(
                    figure.symbol,
                    figure == Figure.FAMILY
                            ? Symbol.choice(
                                    figure.symbol,
                                    figure.label,
                                    Symbol.Role.TIMBER,
                                    register,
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
    }

    static boolean offers(String symbol) {
        return FIGURES.stream().anyMatch(figure -> figure.symbol.equals(symbol));
    }

    static List<String> symbols() {
        return FIGURES.stream().map(figure -> figure.symbol).toList();
    }

    Choice<Grade> grade() {
        return grade;
    }

    boolean fills(int register) {
        return registers.containsValue(register) || factors.values().stream().anyMatch(own -> own.contains(register));
    }

    /** Whether a step of the working is one of the timber's figures, as the sheet's own symbol has it. */
    static boolean isOwn(Step step) {
        return !step.symbols().contains("k_h")
                && FIGURES.stream()
                        .anyMatch(figure -> figure.shown().equals(step.term().symbol()));
    }

    /** The registers of γ_G and γ_Q of each combination in turn, scaled by k_mod over the combination's own. */
    List<Integer> factors(int variableLoad) {
        return factors.computeIfAbsent(
                kind(variableLoad),
                unused -> IntStream.range(0, 2 * COMBINATIONS)
                        .mapToObj(i -> scope.program.input())
                        .toList());
    }

    /** Snow or wind where it comes from that rule, or from an input that says so; else an imposed load. Only reliability minds. */
    private Actual.Load kind(int load) {
        BitSet sources = scope.program.sources(load);
        Set<String> words = new HashSet<>();
        for (Program.Instruction maker : scope.program.makersOf(sources)) {
            if (maker.routine() instanceof RuleCall call) {
                words.add(call.rule().name());
            }
        }
        for (Scope.Feed feed : scope.feeds) {
            Declared input = feed.source();
            if (sources.get(feed.register()) && feed.unit().dimension().time() == Dimension.FORCE.time()) {
                Collections.addAll(
                        words,
                        String.join(" ", input.key(), input.label(), input.help())
                                .toLowerCase(Locale.ROOT)
                                .split("[ .,;:-]"));
            }
        }
        return words.contains("snow")
                ? Actual.Load.SNOW
                : words.contains("wind") ? Actual.Load.WIND : Actual.Load.IMPOSED;
    }

    /** Null, with the sheet marked invalid, where the tables lack the grade. */
    static @Nullable StrengthClass choose(Sheet sheet) {
        sheet.topic("Timber");
        PartialFactors.noteAnnex(sheet);
        return Grade.timber(sheet);
    }

    /** Fills the registers of what the sheet names, and enters only that in the working. */
    void fill(Sheet sheet, StrengthClass timber, double[] into) {
        Strengths strengths = null;
        for (Map.Entry<Figure, Integer> entry : registers.entrySet()) {
            Figure figure = entry.getKey();
            if (scope.named.get(entry.getValue())) {
                strengths = strengths == null && figure.symbol.endsWith(",d") ? strengths(sheet, timber) : strengths;
                into[entry.getValue()] = Units.inward(figure(figure, sheet, timber, strengths), figure.unit);
            }
        }
        if (!factors.isEmpty()) {
            List<Combination> all = Combination.ofFloor(sheet);
            if (all.size() > COMBINATIONS) {
                throw new IllegalStateException("a sheet has room for " + COMBINATIONS + " combinations");
            }
            Actual actual = sheet.actual();
            for (Map.Entry<Actual.Load, List<Integer>> kind : factors.entrySet()) {
                double variable = actual == null ? 1 : actual.of(kind.getKey()) / actual.imposed();
                for (int i = 0; i < COMBINATIONS; i++) {
                    Combination combination = all.get(Math.min(i, all.size() - 1));
                    double scale = all.get(0).kMod() / combination.kMod();
                    into[kind.getValue().get(2 * i)] = combination.gammaG() * scale;
                    into[kind.getValue().get(2 * i + 1)] = combination.gammaQ() * scale * variable;
                }
            }
        }
    }

    static Strengths strengths(Sheet sheet, StrengthClass timber) {
        return new Strengths(timber, kMod(sheet), PartialFactors.material(sheet, timber.family()));
    }

    static double kMod(Sheet sheet) {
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
