package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;

class ThinningTest {
    @Property(seed = "1", tries = 100)
    void aThinnedSeriesKeepsItsEndsItsExtremesAndItsGap(
            @ForAll @IntRange(min = 100, max = 5000) int length,
            @ForAll @IntRange(min = 60, max = 500) int limit,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] y = random.doubles(length).toArray();
        int at = random.nextInt(length - 2);
        y[at] = 7;
        y[at + 1] = Double.NaN;
        y[at + 2] = -7;
        Chart.Series thin = Thinning.thin(List.of(Chart.Series.line("y", SamplePages.values(length, i -> i), y)), limit)
                .get(0);
        assertThat(thin.x()).hasSizeLessThanOrEqualTo(limit).isSorted().contains(0, at, at + 1, at + 2, length - 1);
        assertThat(thin.y())
                .containsExactly(Arrays.stream(thin.x()).map(x -> y[(int) x]).toArray());
    }

    @Test
    void tenYearsOfFiveMinuteDataInFortyChartsStayUnderTenMegabytes() throws IOException {
        int length = 10 * 365 * 288;
        double[] days = SamplePages.values(length, i -> i / 288.0);
        double[] noise = new Random(1).doubles(length + 40).toArray();
        List<Chart.Shade> gaps = IntStream.range(0, 30_000)
                .mapToObj(i -> new Chart.Shade("filled", i * 0.12, i * 0.12 + 0.01))
                .toList();
        Element[] charts = IntStream.range(0, 40)
                .mapToObj(i -> Chart.Series.line("y", days, Arrays.copyOfRange(noise, i, i + length)))
                .map(series -> Chart.of("y", Chart.Axis.RUN_TIME, Chart.Axis.linear("y"), series)
                        .withShades(gaps))
                .toArray(Element[]::new);
        assertThat(SamplePages.html(SamplePages.of(charts)).length()).isLessThan(10_000_000);
    }

    @Test
    void fewShadesAreJoinedOnlyWhereTheyTouch() {
        List<Chart.Shade> shades =
                List.of(new Chart.Shade("a", 1, 2), new Chart.Shade("a", 0, 1), new Chart.Shade("a", 2.0001, 900));
        assertThat(Thinning.join(shades)).containsExactly(new Chart.Shade("a", 0, 2), shades.get(2));
    }
}
