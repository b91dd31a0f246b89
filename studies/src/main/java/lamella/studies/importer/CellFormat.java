package lamella.studies.importer;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lamella.studies.table.Cell;

/** A cell's format in XLSX: up to three sections, of which the number's sign or a stated condition picks one. */
record CellFormat(List<Section> sections) {
    record Section(DoublePredicate applies, NumberFormat format) {}

    static final CellFormat GENERAL = of("General");

    private static final int LONGEST = 250;

    static CellFormat of(String code) {
        List<String> codes = new ArrayList<>(List.of(""));
        NumberFormat.TOKEN
                .matcher(code.substring(0, Math.min(code.length(), LONGEST)))
                .results()
                .map(MatchResult::group)
                .forEach(token -> {
                    if (token.equals(";")) {
                        codes.add("");
                    } else {
                        codes.set(codes.size() - 1, codes.get(codes.size() - 1) + token);
                    }
                });
        List<String> numeric =
                codes.stream().limit(3).filter(one -> !one.endsWith("@")).toList();
        return numeric.stream().anyMatch(one -> condition(one).isPresent()) ? byCondition(numeric) : bySign(numeric);
    }

    /** The formats that XLSX knows by number. */
    static CellFormat builtIn(int id) {
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id != 48 && id != 49);
        return date ? of("yy") : id == 9 || id == 10 ? of("0%") : GENERAL;
    }

    Cell show(double value, LocalDateTime epoch) {
        for (Section section : sections) {
            if (section.applies.test(value)) {
                return section.format.show(value, epoch);
            }
        }
        return NumberFormat.GENERAL.show(value, epoch);
    }

    /** Negative numbers that are shown at the same scale, but without the unit, still have it. */
    private static CellFormat bySign(List<String> codes) {
        NumberFormat positive = codes.isEmpty() ? NumberFormat.GENERAL : NumberFormat.of(codes.get(0));
        NumberFormat negative = codes.size() < 2 || codes.get(1).isEmpty() ? positive : NumberFormat.of(codes.get(1));
        return new CellFormat(List.of(
                new Section(
                        value -> value < 0 && !(negative.isBare() && negative.shift() == positive.shift()), negative),
                new Section(value -> true, positive)));
    }

    /** A column has one unit, so sections that name none share the scale of the one that shortens its numbers least. */
    private static CellFormat byCondition(List<String> codes) {
        NumberFormat bare = codes.stream()
                .filter(one -> one.replaceAll("\\[[^]]*]|\"[^\"]*\"", "").matches("(?is).*([0#?]|general).*"))
                .map(NumberFormat::of)
                .filter(NumberFormat::isBare)
                .min(Comparator.comparingInt(one -> Math.abs(one.shift())))
                .orElse(NumberFormat.GENERAL);
        List<Section> sections = new ArrayList<>();
        for (String code : codes) {
            NumberFormat own = NumberFormat.of(code);
            boolean last = sections.size() == codes.size() - 1;
            DoublePredicate usual = sections.isEmpty() ? value -> value > 0 : value -> last || value < 0;
            sections.add(new Section(condition(code).orElse(usual), own.isBare() ? bare : own));
        }
        return new CellFormat(List.copyOf(sections));
    }

    private static Optional<DoublePredicate> condition(String code) {
        return Pattern.compile("\\[([<>=]{1,2}) *(-?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)]")
                .matcher(code)
                .results()
                .findFirst()
                .map(found -> {
                    String signs = found.group(1);
                    double bound = Double.parseDouble(found.group(2));
                    return value -> signs.contains(value < bound ? "<" : value > bound ? ">" : "=");
                });
    }
}
