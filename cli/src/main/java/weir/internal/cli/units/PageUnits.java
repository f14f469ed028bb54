package weir.internal.cli.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ReportUnits;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.SettingsWriter;
import weir.internal.simulator.results.Metrics;

/** Puts the parts of a page into its scenario's {@link ReportUnits}. Plants and studies write only Weir's own units. */
public final class PageUnits {
    private static final String NOTE =
            "Units: as in the scenario; result files, formulas and numbers with no unit are metric";

    /** These are about how a file was read, and quote its numbers. */
    private static final Set<Warning.Code> QUOTING = Set.of(Warning.Code.UNIT_ASSUMED, Warning.Code.AMBIGUOUS_NUMBER);

    private final ReportUnits units;
    private final Conversions conversions;
    private final TextUnits text;

    private final ResolvedScenario scenario;
    private final Metrics metrics;

    /** @param metrics the result's own */
    public PageUnits(ResolvedScenario scenario, Metrics metrics) {
        this(scenario, metrics, List.of());
    }

    /** @param options the metrics of a study's options, which its sentences may quote too */
    public PageUnits(ResolvedScenario scenario, Metrics metrics, List<Metrics> options) {
        this.scenario = scenario;
        this.metrics = metrics;
        units = new ReportUnits(scenario);
        conversions = new Conversions(units, scenario.settings());
        text = new TextUnits(conversions, scenario.settings(), metrics, options);
    }

    public List<String> facts(List<String> facts) {
        return conversions.any()
                ? Stream.concat(facts.stream().map(text::convert), Stream.of(NOTE))
                        .toList()
                : facts;
    }

    public List<Warning> warnings(List<Warning> warnings) {
        return warnings.stream().map(this::warning).toList();
    }

    public List<Section> sections(List<Section> sections) {
        return sections.stream()
                .map(section -> new Section(
                        text.convert(section.title()),
                        section.elements().stream().map(this::element).toList(),
                        section.inSummary()))
                .toList();
    }

    /** The settings used, as YAML that loads as the same scenario. */
    public String settings() {
        return SettingsWriter.yaml(
                conversions.any() ? withUnits(scenario.plain(), scenario.settings()) : scenario.plain());
    }

    public Verdict verdict(Verdict verdict) {
        return new Verdict(
                verdict.tone(),
                text.convert(verdict.headline()),
                verdict.findings().stream()
                        .map(finding -> new Verdict.Finding(finding.tone(), text.convert(finding.text())))
                        .toList(),
                verdict.figures().stream().map(this::figure).toList());
    }

    private Verdict.Figure figure(Verdict.Figure figure) {
        Conversion conversion = conversions.of(figure.unit(), figure.name());
        return new Verdict.Figure(
                figure.name(), text.convert(figure.meaning()), conversion.of(figure.value()), conversion.unit());
    }

    private Warning warning(Warning warning) {
        return QUOTING.contains(warning.code())
                ? warning
                : new Warning(warning.code(), warning.subject(), text.convert(warning.text()));
    }

    private Element element(Element element) {
        ChartUnits charts = new ChartUnits(conversions, text);
        if (element instanceof PlantDiagram diagram) {
            return diagram.map(this::drawn);
        } else if (!conversions.any()) {
            return element;
        } else if (element instanceof Element.Paragraph paragraph) {
            return new Element.Paragraph(text.convert(paragraph.text()), paragraph.prominent());
        } else if (element instanceof Element.Snippet snippet) {
            return Element.snippet(text.convert(snippet.text()));
        } else if (element instanceof Table table) {
            return new TableUnits(conversions, text).convert(table);
        } else if (element instanceof Chart chart) {
            return charts.convert(chart);
        } else if (element instanceof HeatMap map) {
            return charts.convert(map);
        } else if (element instanceof ParallelPlot plot) {
            return charts.convert(plot);
        }
        return element; // a ranking has only scores
    }

    /** A setting is drawn as it was written, even in a plant that is otherwise reported in other units. */
    private Conversion ofSetting(double value, String unit, String name) {
        return units.asWritten(value, unit)
                .map(written -> Conversion.between(unit, written))
                .orElseGet(() -> conversions.ofKind(unit, name).orElse(Conversion.none(unit)));
    }

    private PlantDiagram.Value drawn(PlantDiagram.Value value) {
        Conversion conversion = ofSetting(value.number(), value.unit(), value.label() + " " + value.actuator());
        return new PlantDiagram.Value(
                value.label(), conversion.of(value.number()), conversion.unit(), value.actuator(), value.source());
    }

    public Metrics metrics() {
        if (!conversions.any()) {
            return metrics;
        }
        Metrics.Builder converted = new Metrics.Builder();
        for (Metrics.Metric metric : metrics.list()) {
            Conversion conversion = conversions.of(metric.unit(), metric.name());
            converted.add(
                    new Metrics.Metric(metric.name(), conversion.unit(), text.convert(metric.meaning()), metric.role()),
                    conversion.of(metrics.get(metric.name())));
        }
        return converted.build();
    }

    /** Plain settings in which each number that could be misread has its unit.  */
    private @Nullable Object withUnits(@Nullable Object plain, Settings resolved) {
        if (plain instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(key, withUnits(value, resolved.get(key.toString()))));
            return entries;
        } else if (plain instanceof List<?> list) {
            return IntStream.range(0, list.size())
                    .mapToObj(i -> withUnits(list.get(i), resolved.items().get(i)))
                    .toList();
        } else if (!(plain instanceof Number)
                || conversions.unitOf(resolved.path()).isEmpty()) {
            return plain;
        }
        double value = resolved.number();
        Conversion conversion = ofSetting(value, resolved.unit(), resolved.path());
        String brief = Formatting.number(conversion.of(value), 10);
        boolean exact =
                Math.abs(Double.parseDouble(brief) - conversion.of(value)) <= 1e-14 * Math.abs(conversion.of(value));
        return exact ? brief + " " + conversion.unit() : SettingsWriter.inline(value) + " " + resolved.unit();
    }
}
