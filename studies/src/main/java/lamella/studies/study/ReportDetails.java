package lamella.studies.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.quantity.Spelling;

/** Whose report it is, and which of its sections are left out. The verdict and what it does not cover always stand. */
@Internal
public record ReportDetails(String project, String author, String checker, String revision, Set<Section> omitted) {
    public static final ReportDetails NONE = new ReportDetails("", "", "", "", Set.of());
    public static final Extra<ReportDetails> SAVED = new Extra<>("report", NONE);

    public enum Section implements Option {
        SIGNATURES,
        CONTENTS,
        INPUTS,
        DRAWINGS,
        CHECKS,
        VALUES,
        NOTES,
        COMPARISON,
        CHARTS,
        WORKING,
        SOURCES;

        public static Section named(String key) {
            return Spelling.pick(key, List.of(values()), Section::key, "a section of the report");
        }

        public static Set<Section> allBut(Collection<Section> kept) {
            return Arrays.stream(values())
                    .filter(section -> !kept.contains(section))
                    .collect(Collectors.toSet());
        }
    }

    public ReportDetails {
        omitted = Set.copyOf(omitted);
    }

    public boolean has(Section section) {
        return !omitted.contains(section);
    }
}
