package weir.internal.benchmarks.execution;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The bytes of a journal's entries, in format 1. Numbers keep every bit, so a resumed study is the same study. */
final class JournalEntries {
    /** Between the path and the value in a line of an outline. */
    static final String IS = " = ";

    private JournalEntries() {}

    /** A line for each single value, in order. Numbers are in hexadecimal, which every JDK writes alike. */
    static List<String> outline(Settings settings) {
        List<String> lines = new ArrayList<>();
        outline("", settings, lines);
        return lines;
    }

    private static void outline(String path, Settings value, List<String> lines) {
        String below = path.isEmpty() ? "" : path + ".";
        if (value.isMap() && !value.entries().isEmpty()) {
            value.entries().forEach((key, entry) -> outline(below + key, entry, lines));
        } else if (value.isList() && !value.items().isEmpty()) {
            for (int i = 0; i < value.items().size(); i++) {
                Settings item = value.items().get(i);
                outline(below + item.find("name").map(Settings::toString).orElse(Integer.toString(i + 1)), item, lines);
            }
        } else {
            lines.add(path
                    + IS
                    + (value.isNumber() ? Double.toHexString(value.number()) : value.isText() ? "'" + value : value));
        }
    }

    /** A count, then for each text its length and its UTF-8. */
    static byte[] texts(List<String> texts) {
        List<byte[]> encoded = texts.stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES
                + encoded.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        bytes.putInt(encoded.size());
        encoded.forEach(text -> bytes.putInt(text.length).put(text));
        return bytes.array();
    }

    static List<String> texts(byte[] entry) {
        return texts(ByteBuffer.wrap(entry));
    }

    private static List<String> texts(ByteBuffer bytes) {
        List<String> texts = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            byte[] text = new byte[bytes.getInt()];
            bytes.get(text);
            texts.add(new String(text, StandardCharsets.UTF_8));
        }
        return texts;
    }

    /** Three texts for each metric. */
    static byte[] names(Metrics.Names names) {
        return texts(names.list().stream()
                .flatMap(metric -> Stream.of(metric.name(), metric.unit(), metric.meaning()))
                .toList());
    }

    static Metrics.Names names(byte[] entry) {
        List<String> texts = texts(entry);
        return new Metrics.Names(IntStream.range(0, texts.size() / 3)
                .mapToObj(i -> new Metrics.Metric(texts.get(3 * i), texts.get(3 * i + 1), texts.get(3 * i + 2)))
                .toList());
    }

    /** Texts (status, outcome, warnings), the number of its list of names, a double for each, then the readings. */
    static byte[] trial(Trial trial, int names) {
        EvaluatedOption option = trial.option();
        byte[] texts = texts(Stream.concat(
                        Stream.of(option.status().name(), option.outcome()),
                        option.warnings().stream().map(Warning::text))
                .toList());
        int count = option.metrics().list().size();
        ByteBuffer bytes =
                ByteBuffer.allocate(texts.length + Integer.BYTES + Double.BYTES * (count + trial.readings().length));
        bytes.put(texts).putInt(names);
        for (int i = 0; i < count; i++) {
            bytes.putDouble(option.metrics().value(i));
        }
        bytes.asDoubleBuffer().put(trial.readings());
        return bytes.array();
    }

    static Trial trial(byte[] entry, Map<String, Settings> settings, List<Metrics.Names> known) {
        ByteBuffer bytes = ByteBuffer.wrap(entry);
        List<String> texts = texts(bytes);
        Metrics.Names names = known.get(bytes.getInt());
        double[] values = new double[names.list().size()];
        double[] readings = new double[bytes.remaining() / Double.BYTES - values.length];
        bytes.asDoubleBuffer().get(values).get(readings);
        return new Trial(
                new EvaluatedOption(
                        settings,
                        Status.valueOf(texts.get(0)),
                        texts.get(1),
                        new Metrics(names, values),
                        texts.stream()
                                .skip(2)
                                .map(text -> new Warning(Code.GENERAL, "", text))
                                .toList(),
                        Map.of(),
                        Double.NaN),
                readings);
    }
}
