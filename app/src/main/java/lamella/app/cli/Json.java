package lamella.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Measure;
import lamella.studies.export.Format;
import lamella.studies.table.Cell;

/** A JSON value that is written as it is produced, so that a long list takes no memory. */
@FunctionalInterface
interface Json {
    Json NULL = JsonGenerator::writeNull;

    void write(JsonGenerator out) throws IOException;

    /** An object whose members keep their order. */
    final class Members implements Json {
        private final Map<String, Json> members = new LinkedHashMap<>();

        Members put(String name, Json value) {
            members.put(name, value);
            return this;
        }

        Members put(String name, String value) {
            return put(name, of(value));
        }

        Members put(String name, double value) {
            return put(name, of(value));
        }

        Members put(String name, long value) {
            return put(name, out -> out.writeNumber(value));
        }

        Members put(String name, boolean value) {
            return put(name, out -> out.writeBoolean(value));
        }

        @Override
        public void write(JsonGenerator out) throws IOException {
            out.writeStartObject();
            for (Map.Entry<String, Json> member : members.entrySet()) {
                out.writeFieldName(member.getKey());
                member.getValue().write(out);
            }
            out.writeEndObject();
        }
    }

    /** Whether a file is to hold JSON. An ending that is none of the other formats either is refused. */
    static boolean isNamedBy(Path file, List<Format> others) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return true;
        }
        try {
            Format.of(file, others);
            return false;
        } catch (InputException e) {
            throw new InputException(e.reason() + ", .json");
        }
    }

    static Members object() {
        return new Members();
    }

    static Json of(String text) {
        return out -> out.writeString(text);
    }

    static Json of(double number) {
        return Double.isFinite(number) ? out -> out.writeNumber(number) : NULL;
    }

    static Json of(Cell cell) {
        return cell instanceof Cell.Amount amount
                ? of(amount.value())
                : cell.equals(Cell.EMPTY) ? NULL : of(cell.text());
    }

    /** An engine value as {"value": …, "unit": …}. */
    static Members of(double value, Measure unit) {
        return object().put("value", of(Cell.of(value, unit.unit()))).put("unit", unit.plain());
    }

    static Members of(Scalar parameter, double value) {
        return parameter instanceof Quantity quantity
                ? of(value, quantity.written())
                : object().put("value", parameter.write(value));
    }

    static Members counts(Map<String, Long> counts) {
        Members object = object();
        counts.forEach((name, count) -> object.put(name, count.longValue()));
        return object;
    }

    static <T> Json list(Collection<T> items, Function<T, Json> item) {
        return stream(sink -> items.forEach(each -> sink.accept(item.apply(each))));
    }

    static Json stream(Consumer<Consumer<Json>> producer) {
        return out -> {
            out.writeStartArray();
            producer.accept(item -> {
                try {
                    item.write(out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            out.writeEndArray();
        };
    }

    default void writeTo(OutputStream stream) {
        try {
            JsonGenerator out = new JsonFactory()
                    .createGenerator(stream)
                    .setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER)));
            write(out);
            out.writeRaw('\n');
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
