package weir.internal.simulator.results;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Table;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;

/** Named numbers, in the order they were made. The options of a study share one set of {@link Names}. */
public final class Metrics implements Serializable {
    private static final long serialVersionUID = 1;

    public static final Metrics NONE = new Metrics(new Names(List.of()), new double[0]);

    /** Of a {@link #table}. */
    public static final List<String> COLUMNS = List.of("metric", "value", "unit", "meaning");

    private final Names names;
    private final double[] values;

    /** Where a metric is shown unasked. Result files hold those of every role. */
    public enum Role {
        /** Defined by a plant, a loop, a limit, a formula or a study. Summaries choose among these. */
        HEADLINE,
        /** Another metric or signal in some special case, such as at the steady state or under a condition. */
        DETAIL,
        /** The mean, an extreme or a percentile that every signal gets. */
        STATISTIC
    }

    /** @param meaning may be empty where the name says it all */
    public record Metric(String name, String unit, String meaning, Role role) implements Serializable {
        public static Metric headline(String name, String unit, String meaning) {
            return new Metric(name, unit, meaning, Role.HEADLINE);
        }

        public static Metric detail(String name, String unit) {
            return new Metric(name, unit, "", Role.DETAIL);
        }

        public static Metric statistic(String name, String unit) {
            return new Metric(name, unit, "", Role.STATISTIC);
        }

        public boolean isHeadline() {
            return role == Role.HEADLINE;
        }
    }

    /** Which metrics there are. Two are equal when they list the same metrics. */
    public static final class Names implements Serializable {
        private static final long serialVersionUID = 1;

        private final List<Metric> metrics;
        private final Map<String, Integer> positions = new HashMap<>();

        public Names(List<Metric> metrics) {
            this.metrics = List.copyOf(metrics);
            for (int i = 0; i < metrics.size(); i++) {
                positions.put(metrics.get(i).name(), i);
            }
        }

        public List<Metric> list() {
            return metrics;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Names that && metrics.equals(that.metrics));
        }

        @Override
        public int hashCode() {
            return metrics.hashCode();
        }
    }

    /** Puts metrics together from those of other runs. */
    public static final class Builder {
        private final List<Metric> metrics = new ArrayList<>();
        private final DoubleStream.Builder values = DoubleStream.builder();

        /** @param metric of a name that has not been added */
        public Builder add(Metric metric, double value) {
            metrics.add(metric);
            values.add(value);
            return this;
        }

        public Builder addAll(Metrics others) {
            metrics.addAll(others.list());
            Arrays.stream(others.values).forEach(values);
            return this;
        }

        public Metrics build() {
            return new Metrics(new Names(metrics), values.build().toArray());
        }
    }

    /** @param values one for each name; kept, not copied */
    public Metrics(Names names, double[] values) {
        if (values.length != names.metrics.size()) {
            throw new IllegalArgumentException(values.length + " values for " + names.metrics.size() + " metrics");
        }
        this.names = names;
        this.values = values;
    }

    public Names names() {
        return names;
    }

    public List<Metric> list() {
        return names.metrics;
    }

    /** @param position in {@link #list} */
    public double value(int position) {
        return values[position];
    }

    public boolean has(String name) {
        return names.positions.containsKey(name);
    }

    /** @throws BadInputException if there is no such metric */
    public double get(String name) {
        return values[position(name)];
    }

    public Metric metric(String name) {
        return names.metrics.get(position(name));
    }

    /** The metric that a setting names, with an error that points to the setting if there is none. */
    public double get(Settings name) {
        if (!has(name.text())) {
            throw name.error("there is no such metric; " + Formatting.suggest(name.text(), names.positions.keySet()));
        }
        return get(name.text());
    }

    /** The same numbers under an equal set of names, so that the two need not both be kept. */
    public Metrics sharing(Names equal) {
        return new Metrics(equal, values);
    }

    /** A table of the named metrics, with their units and meanings. */
    public Table table(String title, List<String> shown) {
        List<List<Object>> rows = shown.stream()
                .map(name -> List.<Object>of(
                        name, get(name), metric(name).unit(), metric(name).meaning()))
                .toList();
        return new Table(title, COLUMNS, rows);
    }

    private int position(String name) {
        Integer position = names.positions.get(name);
        if (position == null) {
            throw new BadInputException(
                    "there is no metric '" + name + "'; " + Formatting.suggest(name, names.positions.keySet()));
        }
        return position;
    }
}
