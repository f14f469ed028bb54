package weir.internal.simulator.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Section;
import weir.internal.simulator.Time;

/** Shades the time that a run's charts show and its metrics leave out. */
public final class UnscoredTime {
    private UnscoredTime() {}

    public static List<Section> shade(List<Section> sections, Run run) {
        List<Chart.Shade> spans = of(run);
        return sections.stream()
                .map(section -> new Section(
                        section.title(),
                        section.elements().stream()
                                .map(element -> element instanceof Chart chart ? shade(chart, spans) : element)
                                .toList(),
                        section.inSummary()))
                .toList();
    }

    /** A chart that is not over run time stays as it is. */
    private static Chart shade(Chart chart, List<Chart.Shade> spans) {
        return chart.x().scale() == Chart.Scale.RUN_TIME
                ? chart.withShades(
                        Stream.concat(chart.shades().stream(), spans.stream()).toList())
                : chart;
    }

    public static List<Chart.Shade> of(Run run) {
        long first = run.trace().millis(0);
        long last = run.trace().millis(run.trace().size() - 1);
        List<Chart.Shade> spans = new ArrayList<>();
        if (first < run.from()) {
            spans.add(new Chart.Shade(Chart.Shade.NOT_SCORED, Time.days(first), Time.days(run.from())));
        }
        if (run.to() < last) {
            spans.add(new Chart.Shade(Chart.Shade.NOT_SCORED, Time.days(run.to()), Time.days(last)));
        }
        return spans;
    }
}
