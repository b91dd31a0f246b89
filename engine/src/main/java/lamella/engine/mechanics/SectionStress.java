package lamella.engine.mechanics;

import static lamella.engine.mechanics.StressInputs.FLANGE_HEIGHT;
import static lamella.engine.mechanics.StressInputs.FLANGE_WIDTH;
import static lamella.engine.mechanics.StressInputs.HEIGHT;
import static lamella.engine.mechanics.StressInputs.LEVEL;
import static lamella.engine.mechanics.StressInputs.MOMENT;
import static lamella.engine.mechanics.StressInputs.SHEAR;
import static lamella.engine.mechanics.StressInputs.TAPER;
import static lamella.engine.mechanics.StressInputs.WIDTH;
import static lamella.engine.mechanics.StressOutputs.AREA;
import static lamella.engine.mechanics.StressOutputs.CENTROID;
import static lamella.engine.mechanics.StressOutputs.EXTREME_SHEAR;
import static lamella.engine.mechanics.StressOutputs.INERTIA;
import static lamella.engine.mechanics.StressOutputs.MAJOR;
import static lamella.engine.mechanics.StressOutputs.MAJOR_ANGLE;
import static lamella.engine.mechanics.StressOutputs.MINOR;
import static lamella.engine.mechanics.StressOutputs.MINOR_ANGLE;
import static lamella.engine.mechanics.StressOutputs.NORMAL_STRESS;
import static lamella.engine.mechanics.StressOutputs.SHEAR_STRESS;
import static lamella.engine.mechanics.StressOutputs.STATIC_MOMENT;

import lamella.engine.formula.Recorder;
import lamella.engine.model.Model;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** The normal, shear and principal stresses in a rectangle, a tapering rectangle or a T section. */
public final class SectionStress {
    public static final Model MODEL = Model.named("section-stress", "Stresses in a section")
            .source("A Slovene strength-of-materials textbook, chapter Upogib z osno silo, sections 1.4 and 1.5.")
            .limits(
                    "The section is linear elastic, of one material, and bent about its strong axis with no axial force. Nothing is checked against a strength.",
                    "The shear stress is the mean over the width, and normal stress across the beam is left out.")
            .limits(
                    design -> design.get(FLANGE_HEIGHT) * design.get(FLANGE_WIDTH) > 0,
                    "The horizontal shear in the flange is left out.")
            .limits(design -> design.get(TAPER) != 0, "The taper must be slight, and even about the axis.")
            .group("Geometry", HEIGHT, WIDTH, FLANGE_HEIGHT, FLANGE_WIDTH, TAPER, LEVEL)
            .group("Loads", MOMENT, SHEAR)
            .values(
                    SHEAR_STRESS,
                    NORMAL_STRESS,
                    MAJOR,
                    MINOR,
                    EXTREME_SHEAR,
                    MAJOR_ANGLE,
                    MINOR_ANGLE,
                    AREA,
                    CENTROID,
                    INERTIA,
                    STATIC_MOMENT)
            .profiles(StressFigures.ALL_STRESSES, StressFigures.SHEAR_STRESSES)
            .drawings(StressFigures.SECTION, StressFigures.MOHR, Trajectories.DRAWING)
            .leading(LEVEL, TAPER, HEIGHT, FLANGE_HEIGHT)
            .effort(design -> 0.1)
            .solvedBy(SectionStress::solve);
    /** A level this share of the height beyond an edge is rounding, and counts as on it. */
    private static final double ROUNDING = 1e-9;
    /** Here the stress across the beam at an edge, σ (h′/2)², reaches 4 % of σ. */
    private static final double STRONG_TAPER = 0.4;

    private static final Remark THICK_FLANGE =
            Remark.of("The flange is {} thick; it must be thinner than the whole section, {}.", Unit.MM, Unit.MM);
    private static final Remark TAPERED_FLANGE = Remark.of(
            "A taper of {} is covered for a rectangle only; set the taper or the flange height to 0.", Unit.NONE);
    private static final Remark OUTSIDE =
            Remark.of("The level {} lies outside the section, which runs from {} to {}.", Unit.MM, Unit.MM, Unit.MM);
    private static final Remark STEEP = Remark.of(
            "At a taper of {} beam theory is rough, and the stress across the beam that it leaves out matters.",
            Unit.NONE);

    private SectionStress() {}

    private static void solve(Sheet sheet) {
        TeeSection section = section(sheet);
        if (section == null) {
            return;
        }
        double level = sheet.get(LEVEL);
        if (sheet.wantsFigures()) {
            sheet.drawing(StressFigures.SECTION, () -> StressFigures.section(sheet, section));
        }
        double z = Math.max(section.top(), Math.min(section.bottom(), level));
        if (Math.abs(z - level) > ROUNDING * section.height()) {
            sheet.invalid(OUTSIDE, level, section.top(), section.bottom());
            return;
        }
        PointStress.Forces forces = new PointStress.Forces(sheet.get(MOMENT), sheet.get(SHEAR), sheet.get(TAPER));
        if (Math.abs(forces.taper()) > STRONG_TAPER) {
            sheet.note(STEEP, forces.taper());
        }
        sheet.topic("Stresses at the level");
        PointStress stress = PointStress.in(sheet, section, forces, z, section.inFlange(z));
        sheet.value(SHEAR_STRESS, stress.shear());
        sheet.value(NORMAL_STRESS, stress.normal());
        sheet.value(EXTREME_SHEAR, stress.radius(sheet));
        sheet.value(MAJOR, stress.major(sheet));
        sheet.value(MINOR, stress.minor(sheet));
        double angle = stress.majorAngle(sheet);
        sheet.value(MAJOR_ANGLE, angle);
        sheet.value(MINOR_ANGLE, angle > 0 ? angle - 90 : angle + 90);
        sheet.value(AREA, section.area());
        sheet.value(CENTROID, section.centroid());
        sheet.value(INERTIA, section.inertia());
        sheet.value(STATIC_MOMENT, section.staticMoment(Recorder.NONE, z, section.inFlange(z)));
        if (sheet.wantsFigures()) {
            StressFigures.offer(sheet, section, forces, stress);
        }
    }

    private static @Nullable TeeSection section(Sheet sheet) {
        double height = sheet.get(HEIGHT);
        double flangeHeight = sheet.get(FLANGE_HEIGHT);
        sheet.topic("Section");
        if (flangeHeight == 0 || sheet.get(FLANGE_WIDTH) == 0) {
            return TeeSection.rectangle(sheet, height, sheet.get(WIDTH));
        }
        if (flangeHeight >= height) {
            sheet.invalid(THICK_FLANGE, flangeHeight, height);
        } else if (sheet.get(TAPER) != 0) {
            sheet.invalid(TAPERED_FLANGE, sheet.get(TAPER));
        }
        return sheet.isInvalid()
                ? null
                : TeeSection.flanged(sheet, height, sheet.get(WIDTH), sheet.get(FLANGE_WIDTH), flangeHeight);
    }
}
