package weir.internal.benchmarks.execution;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The bytes of a journal's entries. Numbers keep every bit, so a resumed study is the same study. */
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

    /** Four texts for each metric: its name, unit, meaning and role. */
    static byte[] names(Metrics.Names names) {
        return texts(names.list().stream()
                .flatMap(metric -> Stream.of(
                        metric.name(),
                        metric.unit(),
                        metric.meaning(),
                        metric.role().name()))
                .toList());
    }

    static Metrics.Names names(byte[] entry) {
        return new Metrics.Names(groups(texts(entry), 4)
                .map(parts -> new Metrics.Metric(
                        parts.get(0), parts.get(1), parts.get(2), Metrics.Role.valueOf(parts.get(3))))
                .toList());
    }

    /** Format 1 has no roles. In it, the headline metrics were those with a meaning. */
    static Metrics.Names namesOfFormat1(byte[] entry) {
        return new Metrics.Names(groups(texts(entry), 3)
                .map(parts -> {
                    String name = parts.get(0);
                    if (!parts.get(2).isEmpty()) {
                        return Metrics.Metric.headline(name, parts.get(1), parts.get(2));
                    }
                    return Stream.of("steady.", "conditions.", "risk.").anyMatch(name::startsWith)
                            ? Metrics.Metric.detail(name, parts.get(1))
                            : Metrics.Metric.statistic(name, parts.get(1));
                })
                .toList());
    }

    private static Stream<List<String>> groups(List<String> texts, int size) {
        return IntStream.range(0, texts.size() / size).mapToObj(i -> texts.subList(size * i, size * (i + 1)));
    }

    /**
     * Texts (the status, the outcome, and the code, subject and text of each warning), the number of its list of names,
     * a double for each, then the readings.
     */
    static byte[] trial(Trial trial, int names) {
        EvaluatedOption option = trial.option();
        byte[] texts = texts(Stream.concat(
                        Stream.of(option.status().name(), option.outcome()),
                        option.warnings().stream()
                                .flatMap(
                                        warning -> Stream.of(warning.code().name(), warning.subject(), warning.text())))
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
        return trial(entry, settings, known, texts -> groups(texts, 3)
                .map(parts -> new Warning(code(parts.get(0)), parts.get(1), parts.get(2))));
    }

    /** Format 1 has only the text of each warning. */
    static Trial trialOfFormat1(byte[] entry, Map<String, Settings> settings, List<Metrics.Names> known) {
        return trial(entry, settings, known, texts -> texts.stream().map(text -> new Warning(Code.GENERAL, "", text)));
    }

    /** Codes may be renamed or dropped between releases, and the text still holds. */
    private static Code code(String name) {
        return Arrays.stream(Code.values())
                .filter(code -> code.name().equals(name))
                .findFirst()
                .orElse(Code.GENERAL);
    }

    private static Trial trial(
            byte[] entry,
            Map<String, Settings> settings,
            List<Metrics.Names> known,
            Function<List<String>, Stream<Warning>> warnings) {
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
                        warnings.apply(texts.subList(2, texts.size())).toList(),
                        Map.of(),
                        Double.NaN),
                readings);
    }
}
