package lamella.engine.joint;

import lamella.engine.api.Internal;
import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.MaterialTables;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Choice;
import lamella.engine.model.Parameter;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Stock;
import lamella.engine.model.Switch;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The glulam of a member with a large finger joint, under either code. */
public final class JointedGlulam {
    public static final Stock WIDTHS = Stock.multiplesOf(20, "stock widths, in steps of 20 mm");
    public static final Stock DEPTHS = Stock.multiplesOf(40, "whole lamellas of 40 mm");
    public static final Choice<Grade> GRADE =
            Grade.choice("GL28h", Family.GLULAM).when(DesignCode.BY_EUROCODE);

    /** A k_mod below any other, for a bound on buckling that holds in every combination. */
    @Internal
    public static final double LASTING = 0;

    private static final Choice<DinGrade> DIN_GRADE = Choice.of("din-grade", "DIN grade", DinGrade.S13)
            .help("The grade of the lamellas, which sets the permissible stresses.")
            .when(DesignCode.PARAMETER.is(DesignCode.DIN1052));
    private static final Remark WITHDRAWN = Remark.of(
            "DIN 1052:1988 is withdrawn, and its buckling numbers ω are recalled here. Use it for comparison, not for design.");
    private static final Term DEEPEST = new Term("Depth of the deepest section", "h_max", Unit.MM, "Geometry");
    private static final Term K_MOD = new Term("Modification factor", "k_mod", Unit.NONE, "EN 1995-1-1 table 3.1");

    // DIN gives no density or characteristic strength. The take-off uses the classes that succeeded its grades.
    private static final StrengthClass AFTER_S10 = legacy("GL24h");
    private static final StrengthClass AFTER_S13 = legacy("GL28h");
    private final StrengthClass timber;
    private final StrengthClass lower;
    private final @Nullable DinGrade din;
    private final double gammaM;
    private final double bendingSize;
    private final double tensionSize;
    private final double crackFactor;
    private final double jointCrackFactor;

    /** The k_def in buckling with the variable load, and in a combination whose k_mod is at most {@code lastingMod}. */
    private final double creep;

    private final double lastingCreep;
    private final double lastingMod;

    private JointedGlulam(DinGrade din) {
        this.din = din;
        timber = din == DinGrade.S10 ? AFTER_S10 : AFTER_S13;
        lower = timber;
        gammaM = 1;
        bendingSize = 1;
        tensionSize = 1;
        crackFactor = 1;
        jointCrackFactor = 1;
        creep = 0;
        lastingCreep = 0;
        lastingMod = 0;
    }

    private JointedGlulam(Sheet sheet, StrengthClass timber, double width, double depth) {
        this.timber = timber;
        din = null;
        lower = LowerClass.of(sheet, timber);
        gammaM = PartialFactors.material(sheet, Family.GLULAM);
        bendingSize = SizeFactor.bending(
                sheet,
                sheet.renaming("h", "h_max"),
                Family.GLULAM,
                sheet.get(Strengths.SIZE_FACTOR) == Switch.ON ? DEEPEST.is(sheet, depth) : depth);
        tensionSize =
                width > depth ? SizeFactor.bending(sheet, sheet.renaming("h", "b"), Family.GLULAM, width) : bendingSize;
        crackFactor = Strengths.crackFactor(sheet, timber);
        jointCrackFactor = Strengths.crackFactor(sheet, lower);
        creep = Buckling.creep(sheet);
        lastingCreep = Buckling.lastingCreep(sheet);
        lastingMod = LoadDuration.LONG.kMod(sheet.get(ServiceClass.PARAMETER));
    }
    /** The parameters of the group "Material". */
    public static Parameter[] materialParameters() {
        return new Parameter[] {
            DesignCode.PARAMETER,
            Grade.TABLES.when(DesignCode.BY_EUROCODE),
            GRADE,
            DIN_GRADE,
            ServiceClass.PARAMETER,
            LoadDuration.PARAMETER.when(DesignCode.BY_EUROCODE)
        };
    }
    /** The chosen glulam, for a member whose largest section is given. Null where the sheet is marked invalid. */
    public static @Nullable JointedGlulam of(Sheet sheet, double width, double depth) {
        sheet.topic("Material");
        if (DesignCode.isDin(sheet)) {
            sheet.note(WITHDRAWN);
            if (sheet.recording()) {
                sheet.list(sheet.get(DIN_GRADE).listing());
            }
            return new JointedGlulam(sheet.get(DIN_GRADE));
        }
        StrengthClass timber = Grade.timber(sheet);
        return timber == null ? null : new JointedGlulam(sheet, timber, width, depth);
    }

    public boolean byDin() {
        return din != null;
    }
    /** Under DIN there is no k_mod, and this is 1. */
    public double kMod(Sheet sheet, LoadDuration duration) {
        return din != null ? 1 : duration.kMod(sheet.get(ServiceClass.PARAMETER));
    }
    /** The resistance away from the joint. */
    public Resistance member(Recorder working, double kMod) {
        return resistance(working, timber, kMod, crackFactor);
    }

    public Resistance joint(Recorder working, double kMod) {
        return resistance(working, lower, kMod, jointCrackFactor);
    }

    /** The Eurocode's k_m,α for a face away from the joint that is sawn at this angle to the grain. */
    public double sawnFace(Recorder working, double angle, boolean stretched) {
        return TaperedEdge.factor(working.renaming("α", "α_t"), timber, bendingSize, angle, stretched);
    }

    /** The k_def that lowers the modulus in buckling, in a combination of this k_mod. */
    @Internal
    public double creep(double kMod) {
        return kMod <= lastingMod ? lastingCreep : creep;
    }

    /** The grade away from the joint. */
    @Internal
    public StrengthClass timber() {
        return timber;
    }

    /** The utilisation in lateral buckling away from the joint, by the Eurocode. {@code weak} is k_c,z. */
    @Internal
    public double sideways(
            Recorder working, double kMod, double bending, double kCrit, double compression, double weak) {
        Strengths strengths = new Strengths(timber, K_MOD.is(working, kMod), gammaM);
        double strength = strengths.bending(working, bendingSize);
        return compression == 0
                ? LateralBuckling.RATIO.of(working, bending, kCrit, strength)
                : LateralBuckling.compressed(
                        working, bending, kCrit, strength, compression, weak, strengths.compression(working));
    }

    /** A load case's name as the caption of a check at the joint, which names the class that it takes. */
    @Internal
    public Message atJoint(Recorder working, Object loadCase) {
        return working.recording()
                ? Message.of(
                        din == null ? "{0}, with the strengths of {1}" : "{0}",
                        loadCase,
                        Message.verbatim(lower.name()))
                : Message.EMPTY;
    }

    public double modulus() {
        return din != null ? DinGrade.MODULUS : timber.e0Mean();
    }

    public double shearModulus() {
        return din != null ? DinGrade.SHEAR_MODULUS : timber.gMean();
    }

    public void reportTakeoff(Sheet sheet, double volume, double depth) {
        Takeoff.report(sheet, timber, volume, depth, 0);
    }

    private Resistance resistance(Recorder working, StrengthClass grade, double kMod, double cracks) {
        return din != null
                ? din
                : new DesignStrengths(
                        new Strengths(grade, K_MOD.is(working, kMod), gammaM),
                        bendingSize,
                        tensionSize,
                        cracks,
                        creep(kMod));
    }

    private static StrengthClass legacy(String name) {
        return Spelling.pick(name, MaterialTables.LEGACY, StrengthClass::name, "a grade");
    }
}
