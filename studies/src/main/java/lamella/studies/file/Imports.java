package lamella.studies.file;

import java.nio.file.Path;
import java.util.List;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.studies.importer.MeasuredTable;
import lamella.studies.importer.TableImport;
import lamella.studies.study.PointSet;
import lamella.studies.sweep.Curves;

/** Reads measured points and strength classes from a user's table. One bad row refuses the whole, with its line. */
public final class Imports {
    private Imports() {}

    /** Points for a chart: one column named after its x parameter or "x", and one after a curve's output or "y". */
    public static PointSet points(Path file, Curves curves, Model model) {
        return MeasuredTable.of(file, curves, model.defaults(), List.of()).points(remark -> {});
    }

    /** Strength classes, one a row or one a column. */
    public static List<StrengthClass> classes(Path file) {
        return TableImport.classes(file, remark -> {});
    }
}
