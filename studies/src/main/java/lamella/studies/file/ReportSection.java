package lamella.studies.file;

import java.util.List;
import java.util.Set;
import lamella.studies.study.ReportDetails;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;
import org.yaml.snakeyaml.DumperOptions;

/** The section of a study file that holds the details of its report. */
final class ReportSection {
    private ReportSection() {}

    static ReportDetails read(Entry root) {
        return root.get(ReportDetails.SAVED.name())
                .map(section -> new ReportDetails(
                        section.allowing("project", "author", "checker", "revision", "omit")
                                .words("project", ""),
                        section.words("author", ""),
                        section.words("checker", ""),
                        section.words("revision", ""),
                        Set.copyOf(section.list("omit", name -> name.read(ReportDetails.Section::named), List.of()))))
                .orElse(ReportDetails.NONE);
    }

    static YamlSection write(ReportDetails details) {
        YamlSection section = new YamlSection()
                .putWords("project", details.project())
                .putWords("author", details.author())
                .putWords("checker", details.checker())
                .putWords("revision", details.revision());
        return details.omitted().isEmpty()
                ? section
                : section.put(
                        "omit",
                        YamlSection.list(
                                details.omitted().stream().sorted().map(one -> YamlSection.plain(one.key())),
                                DumperOptions.FlowStyle.FLOW));
    }
}
