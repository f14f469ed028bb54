package weir.internal.cli.report;

import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;
import weir.internal.core.report.Ranking;
import weir.internal.simulator.Time;

/**
 * The data of the figures that the page's scripts draw, as JSON.
 *
 * <p>Arrays of numbers go in as base64, which a cold JVM writes many times faster than decimals. Each is stored once
 * and referred to by its position, because most series share their times.
 */
final class Figures {
    private final @Nullable ZonedDateTime start;
    private final int pointLimit;
    private final StringWriter text = new StringWriter();
    private final JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text);
    private final Map<String, Integer> arrays = new LinkedHashMap<>();
    private final Map<List<String>, Integer> labels = new LinkedHashMap<>();
    private int count;
    private double lastDay;
    private boolean needChartLibrary;

    Figures(Page page) {
        start = page.start();
        pointLimit = Thinning.limit(page.elements()
                .flatMap(element -> element instanceof Chart chart ? chart.series().stream() : Stream.empty())
                .toList());
        json.writeStartObject().writeArrayPropertyStart("figures");
    }

    /** Returns the figure's position among those added. */
    int add(Element element) {
        json.writeStartObject();
        if (element instanceof Chart chart) {
            chart(chart);
        } else if (element instanceof HeatMap map) {
            heatMap(map);
        } else if (element instanceof ParallelPlot plot) {
            parallel(plot);
        } else if (element instanceof Ranking ranking) {
            ranking(ranking);
        } else {
            throw new IllegalArgumentException(element.getClass() + " is not a figure");
        }
        json.writeEndObject();
        needChartLibrary |= !(element instanceof Ranking);
        return count++;
    }

    boolean needChartLibrary() {
        return needChartLibrary;
    }

    /** Ends the document; nothing can be added afterwards. */
    String json() {
        json.writeEndArray();
        clock();
        texts("arrays", arrays.keySet());
        json.writeArrayPropertyStart("labels");
        for (List<String> list : labels.keySet()) {
            json.writeArray(list.toArray(String[]::new), 0, list.size());
        }
        json.writeEndArray();
        json.writeEndObject().close();
        return text.toString();
    }

    private void chart(Chart chart) {
        heading("chart", chart.title());
        axis("x", chart.x());
        axis("y", chart.y());
        DoubleUnaryOperator place = placement(chart.x());
        json.writeArrayPropertyStart("series");
        List<Chart.Series> thinned = Thinning.thin(chart.series(), pointLimit);
        for (int position = 0; position < thinned.size(); position++) {
            Chart.Series series = thinned.get(position);
            if (chart.x().scale() == Chart.Scale.RUN_TIME && series.x().length > 0) {
                lastDay = Math.max(lastDay, series.x()[series.x().length - 1]);
            }
            double[] x = new double[series.x().length];
            Arrays.setAll(x, i -> place.applyAsDouble(series.x()[i]));
            json.writeStartObject()
                    .writeStringProperty("name", series.name())
                    .writeStringProperty("style", series.style().name())
                    .writeNumberProperty("points", chart.series().get(position).x().length)
                    .writeNumberProperty("x", doubles(x))
                    .writeNumberProperty("y", floats(series.y()))
                    .writeNumberProperty("upper", floats(series.upper()))
                    .writeNumberProperty("labels", labels(series.labels()))
                    .writeEndObject();
        }
        json.writeEndArray();
        texts("levelLabels", chart.levels().stream().map(Chart.Level::label).toList());
        json.writeNumberProperty(
                "levels",
                doubles(chart.levels().stream().mapToDouble(Chart.Level::value).toArray()));
        shades(chart.shades(), place);
    }

    private void shades(List<Chart.Shade> shades, DoubleUnaryOperator place) {
        Map<String, List<Chart.Shade>> byLabel = Thinning.join(shades).stream()
                .collect(Collectors.groupingBy(Chart.Shade::label, LinkedHashMap::new, Collectors.toList()));
        json.writeArrayPropertyStart("shades");
        byLabel.forEach((label, spans) -> {
            double[] edges = spans.stream()
                    .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
                    .map(place)
                    .toArray();
            json.writeStartObject()
                    .writeStringProperty("label", label)
                    .writeBooleanProperty("unscored", label.equals(Chart.Shade.NOT_SCORED))
                    .writeNumberProperty("edges", doubles(edges))
                    .writeEndObject();
        });
        json.writeEndArray();
    }

    /** Dates go to the page as instants, in milliseconds. */
    private DoubleUnaryOperator placement(Chart.Axis axis) {
        if (axis.scale() == Chart.Scale.DATE) {
            return days -> Math.rint(days * Time.DAY);
        }
        if (axis.scale() != Chart.Scale.RUN_TIME || start == null) {
            return DoubleUnaryOperator.identity();
        }
        long zero = start.toInstant().toEpochMilli();
        return days -> (double) (zero + Time.millis(days));
    }

    /** The plant's offset from UTC at the start, and after each change of its clock up to the last day drawn. */
    private void clock() {
        json.writeArrayPropertyStart("clock");
        if (start != null) {
            ZoneRules rules = start.getZone().getRules();
            Instant end = start.toInstant().plusMillis(Time.millis(lastDay + 1));
            offset(start.toInstant(), start.getOffset());
            for (ZoneOffsetTransition change = rules.nextTransition(start.toInstant());
                    change != null && change.getInstant().isBefore(end);
                    change = rules.nextTransition(change.getInstant())) {
                offset(change.getInstant(), change.getOffsetAfter());
            }
        }
        json.writeEndArray();
    }

    private void offset(Instant from, ZoneOffset offset) {
        json.writeStartObject()
                .writeNumberProperty("from", from.toEpochMilli())
                .writeNumberProperty("offset", offset.getTotalSeconds() * Time.SECOND)
                .writeEndObject();
    }

    private void axis(String name, Chart.Axis axis) {
        boolean runTime = axis.scale() == Chart.Scale.RUN_TIME;
        json.writeObjectPropertyStart(name).writeBooleanProperty("linked", runTime);
        if (runTime && start != null) {
            boolean zoned = !start.getZone().normalized().equals(ZoneOffset.UTC);
            json.writeStringProperty("label", zoned ? "time in " + start.getZone() : "");
            json.writeStringProperty("scale", Chart.Scale.DATE.name());
        } else {
            json.writeStringProperty("label", axis.label());
            json.writeStringProperty("scale", axis.scale().name());
        }
        texts("categories", axis.categories());
        json.writeEndObject();
    }

    private void heatMap(HeatMap map) {
        heading("heatMap", map.title());
        axis("x", map.x());
        axis("y", map.y());
        texts("classes", map.classes());
        json.writeNumberProperty("marked", map.marked());
        json.writeNumberProperty("values", doubles(flat(map.values().stream())));
    }

    private void parallel(ParallelPlot plot) {
        heading("parallel", plot.title());
        texts("axes", plot.axes());
        json.writeNumberProperty("labels", labels(plot.labels()));
        json.writeNumberProperty("values", floats(flat(plot.rows().stream())));
    }

    private void ranking(Ranking ranking) {
        heading("ranking", ranking.title());
        texts("objectives", ranking.objectives());
        texts("labels", ranking.entries().stream().map(Ranking.Entry::label).toList());
        json.writeNumberProperty("weights", doubles(flat(Stream.of(ranking.weights()))));
        json.writeNumberProperty(
                "values", doubles(flat(ranking.entries().stream().map(Ranking.Entry::values))));
    }

    private void heading(String kind, String title) {
        json.writeStringProperty("kind", kind).writeStringProperty("title", title);
    }

    private void texts(String name, Collection<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }

    private static double[] flat(Stream<List<Double>> rows) {
        return rows.flatMap(List::stream).mapToDouble(Double::doubleValue).toArray();
    }

    private int doubles(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return store("d", bytes.array());
    }

    /** Seven digits are more than a chart can show. */
    private int floats(double[] values) {
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(narrow);
        return store("f", bytes.array());
    }

    /** The same options stand in many figures, so their labels too are stored once. */
    private int labels(List<String> list) {
        return labels.computeIfAbsent(list, key -> labels.size());
    }

    private int store(String type, byte[] bytes) {
        return arrays.computeIfAbsent(type + Base64.getEncoder().encodeToString(bytes), key -> arrays.size());
    }
}
