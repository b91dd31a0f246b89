package lamella.engine.frame;

import java.util.Arrays;
import java.util.List;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Sheet;

/** The forces in a frame, and what the searches for the governing combinations share. None of it depends on the grade. */
record Statics(
        LoadCases cases,
        CombinationSearch combinations,
        Side column,
        Side rafter,
        Movements.Work deadAtRidge,
        Movements.Work snowAtRidge) {
    /** One member. Each shear is that of the combination in which it is largest against its k_mod. */
    record Side(
            MemberCases cases,
            AxialBounds axial,
            List<MemberCheck.Station> stations,
            CombinationSearch.Envelope jointMoments,
            CombinationSearch.Worst hingeShear,
            CombinationSearch.Worst kneeShear) {}

    static Statics of(Sheet sheet, Frame frame) {
        LoadCases cases = new LoadCases(sheet, frame);
        CombinationSearch combinations = new CombinationSearch(sheet, cases.count());
        AxialBounds.Ends column = AxialBounds.Ends.of(combinations, cases.column);
        AxialBounds.Ends rafter = AxialBounds.Ends.of(combinations, cases.rafter);
        return new Statics(
                cases,
                combinations,
                side(frame, cases, combinations, cases.column, AxialBounds.of(combinations, column, rafter)),
                side(frame, cases, combinations, cases.rafter, AxialBounds.of(combinations, rafter, column)),
                Movements.atRidge(frame, cases, LoadCases.DEAD),
                Movements.atRidge(frame, cases, LoadCases.FIRST_SNOW));
    }

    private static Side side(
            Frame frame, LoadCases cases, CombinationSearch combinations, MemberCases own, AxialBounds axial) {
        double[] moments = new double[cases.count()];
        Arrays.setAll(moments, i -> Knee.jointMoment(Recorder.NONE, frame, cases.moments(own)[i], own.shear[i]));
        return new Side(
                own,
                axial,
                MemberCheck.Station.along(own, combinations),
                combinations.envelope(moments),
                combinations.worstFor(own.hingeShear),
                combinations.worstFor(own.shear));
    }
}
