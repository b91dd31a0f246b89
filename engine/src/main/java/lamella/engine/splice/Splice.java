package lamella.engine.splice;

import static lamella.engine.splice.Outputs.AXIAL_STRESS;
import static lamella.engine.splice.Outputs.BENDING_STRESS;
import static lamella.engine.splice.Outputs.JOINT_BENDING;
import static lamella.engine.splice.Outputs.JOINT_MOMENT;
import static lamella.engine.splice.Outputs.JOINT_SHEAR;
import static lamella.engine.splice.Outputs.JOINT_SHEAR_FORCE;
import static lamella.engine.splice.Outputs.SHEAR_STRESS;

import lamella.engine.formula.Recorder;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.model.Sheet;
import lamella.engine.text.Message;

/** The joint itself, under an axial force that is positive in tension, in a member of this slenderness in its plane. */
record Splice(JointedGlulam glulam, Section section, double axial, double slenderness) {
    /** Gives the joint's section its own symbols. */
    static Recorder named(Recorder working) {
        return working.renaming("A", "A_j", "W", "W_j");
    }

    void check(Sheet sheet, String combination, double kMod, double moment, double shear) {
        Message caption = glulam.atJoint(sheet, combination);
        sheet.topic(JOINT_BENDING, caption);
        sheet.check(JOINT_BENDING, inBending(named(sheet), kMod, moment));
        sheet.topic(JOINT_SHEAR, caption);
        sheet.check(JOINT_SHEAR, inShear(named(sheet), kMod, shear));
    }

    double inBending(Recorder working, double kMod, double moment) {
        Resistance joint = glulam.joint(working, kMod);
        double bending = section.bending(working, moment);
        return axial < 0
                ? joint.inSplice(working, section.compression(working, axial), slenderness, bending)
                : joint.withTension(working, axial == 0 ? 0 : section.tension(working, axial), bending);
    }

    double inShear(Recorder working, double kMod, double shear) {
        return glulam.joint(working, kMod).inShear(working, section.shear(working, shear));
    }

    void report(Sheet sheet, double moment, double shear) {
        double bending = section.bending(Recorder.NONE, moment);
        double direct = Math.copySign(section.tension(Recorder.NONE, axial), axial);
        sheet.value(JOINT_MOMENT, moment);
        sheet.value(JOINT_SHEAR_FORCE, shear);
        sheet.value(BENDING_STRESS, bending);
        sheet.value(AXIAL_STRESS, direct);
        sheet.value(SHEAR_STRESS, section.shear(Recorder.NONE, shear));
        if (sheet.wantsFigures()) {
            Profiles.offerStresses(sheet, direct, Math.copySign(bending, moment));
        }
    }
}
