package weir.internal.scenarios;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import weir.internal.controllers.instruments.SeededNoise;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.NumberTable;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.Noise;

/** The sensor noise that {@code simulation.noise} asks for. */
public final class NoiseSources {
    private NoiseSources() {}

    /** A fresh source, for the sensors of one scenario. */
    public static Noise of(ResolvedScenario scenario) {
        Settings noise = scenario.settings().get("simulation").get("noise");
        if (noise.isText()) {
            return noise.text().equals("none") ? Noise.NONE : new SeededNoise(scenario.seed());
        }
        Settings file = noise.get("file");
        Iterator<Recorded> columns = Arrays.asList(
                        scenario.files().remember(file, Recorded[].class, () -> read(file, scenario)))
                .iterator();
        return sensor -> {
            if (!columns.hasNext()) {
                throw file.error("it has no column left for " + sensor.path()
                        + "; it needs one of days, then one for each sensor");
            }
            return Optional.of(columns.next());
        };
    }

    private static Recorded[] read(Settings file, ResolvedScenario scenario) {
        List<double[]> columns =
                NumberTable.columns(file.text(), scenario.files().read(file));
        double[] days = columns.get(0);
        // Published files cut their times to a few digits.
        long[] times = Arrays.stream(days)
                .mapToLong(day -> Math.round((day - days[0]) * 86400) * Time.SECOND)
                .toArray();
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw file.error("its first column must be days, rising by a second or more, and data row " + (row + 1)
                        + " is not");
            }
        }
        if (times.length < 2) {
            throw file.error("it needs at least two rows");
        }
        return columns.stream()
                .skip(1)
                .map(values -> new Recorded(times, values))
                .toArray(Recorded[]::new);
    }

    /** One column of a noise file. A run that outlasts it meets it again from its second row. */
    private static final class Recorded implements Noise.Channel {
        private final long[] times;
        private final double[] values;
        private final long length;

        Recorded(long[] times, double[] values) {
            this.times = times;
            this.values = values;
            length = times[times.length - 1];
        }

        private int row(long millis) {
            int found = Arrays.binarySearch(times, millis % length);
            return found >= 0 ? found : -found - 2;
        }

        @Override
        public long floor(long millis) {
            return millis - millis % length + times[row(millis)];
        }

        @Override
        public long after(long millis) {
            return millis - millis % length + times[row(millis) + 1];
        }

        @Override
        public double at(long instant) {
            return values[instant > 0 && instant % length == 0 ? times.length - 1 : row(instant)];
        }
    }
}
