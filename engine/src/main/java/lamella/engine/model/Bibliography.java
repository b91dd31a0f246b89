package lamella.engine.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;

/** The publications that the working cites by a short name, in full. */
@Internal
public final class Bibliography {
    private record Publication(String cited, String full) {}

    private static final List<Publication> ALL = List.of(
            new Publication("EN 1990", "EN 1990:2002. Eurocode: Basis of structural design."),
            new Publication(
                    "EN 1991-1-1",
                    "EN 1991-1-1:2002. Eurocode 1: Actions on structures. Part 1-1: Densities, self-weight, imposed loads for buildings."),
            new Publication(
                    "EN 1991-1-3", "EN 1991-1-3:2003. Eurocode 1: Actions on structures. Part 1-3: Snow loads."),
            new Publication(
                    "EN 1991-1-4", "EN 1991-1-4:2005. Eurocode 1: Actions on structures. Part 1-4: Wind actions."),
            new Publication(
                    "EN 1992-1-1",
                    "EN 1992-1-1:2004. Eurocode 2: Design of concrete structures. Part 1-1: General rules and rules for buildings."),
            new Publication(
                    "EN 1995-1-1 ",
                    "EN 1995-1-1:2004 with A1:2008. Eurocode 5: Design of timber structures. Part 1-1: Common rules and rules for buildings."),
            new Publication(
                    "EN 1995-1-1:2025",
                    "EN 1995-1-1:2025. Eurocode 5: Design of timber structures. Part 1-1: General rules and rules for buildings."),
            new Publication(
                    "EN 1995-1-2",
                    "EN 1995-1-2:2004. Eurocode 5: Design of timber structures. Part 1-2: Structural fire design."),
            new Publication(
                    "EN 14080",
                    "EN 14080:2013. Timber structures. Glued laminated timber and glued solid timber. Requirements."),
            new Publication(
                    "EN 1194",
                    "EN 1194:1999, withdrawn. Timber structures. Glued laminated timber. Strength classes and determination of characteristic values."),
            new Publication(
                    "EN 338",
                    "EN 338, of 2016 or 2003 as the table of properties says. Structural timber. Strength classes."),
            new Publication(
                    "EN 26891",
                    "EN 26891:1991. Timber structures. Joints made with mechanical fasteners. General principles for the determination of strength and deformation characteristics."),
            new Publication("DIN 1052", "DIN 1052-1:1988, withdrawn. Holzbauwerke. Berechnung und Ausführung."),
            new Publication("German annex", "The German national annexes to the Eurocodes cited, DIN EN …/NA."),
            new Publication("Norwegian annex", "The Norwegian national annexes to the Eurocodes cited, NS-EN …/NA."),
            new Publication("Slovene annex", "The Slovene national annex to EN 1991-1-3."),
            new Publication(
                    "Krištof",
                    "Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana."),
            new Publication(
                    "Medved", "Medved, D. 2009. Analiza dvoslojnih lesenih nosilcev. Thesis, University of Ljubljana."),
            new Publication(
                    "Composites thesis",
                    "Composites thesis: a Croatian master's thesis on notched and dowelled timber-concrete beams. The extract at hand names no author."),
            new Publication(
                    "Lepljeni nosilci",
                    "Lepljeni nosilci: exercise 9 of a Slovene course on timber structures. The extract at hand names no author."),
            new Publication(
                    "Upogib z osno silo",
                    "Upogib z osno silo: a chapter of a Slovene textbook on the strength of materials. The extract at hand names no author."));

    private Bibliography() {}

    /** What an explained result cites in its steps and tables. */
    public static List<String> of(Result result) {
        String cited = Stream.of(
                        result.working().stream()
                                .flatMap(group -> group.lines().stream())
                                .map(line -> line.step().term().clause()),
                        result.listings().stream().map(listing -> listing.note().english()))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" ", "", " "));
        return ALL.stream()
                .filter(publication -> cited.contains(publication.cited))
                .map(Publication::full)
                .toList();
    }
}
