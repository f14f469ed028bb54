package weir.internal.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.internal.benchmarks.run.Captions;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Meanings;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.cli.report.HtmlReport;
import weir.internal.cli.report.Page;
import weir.internal.cli.units.PageUnits;

/** Which files a result makes. */
public final class ResultFiles {
    private ResultFiles() {}

    public static Page page(ScenarioResult result) {
        Meanings meanings = Meanings.of(result);
        PageUnits units = new PageUnits(
                result.scenario(),
                result.metrics(),
                result.options().stream().map(EvaluatedOption::metrics).toList());
        return new Page(
                result.scenario().name(),
                units.verdict(result.verdict().get()),
                units.facts(result.facts()),
                units.warnings(result.warnings()),
                new Captions(meanings).on(units.sections(result.sections())),
                result.run().map(run -> run.influent().about().start()).orElse(null),
                units.settings(),
                meanings.given(units.metrics()));
    }

    /** Returns the names of the files. */
    public static List<String> write(ScenarioResult result, Page page, ResultFolder folder) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("report.html", to -> HtmlReport.write(page, to));
        result.run().ifPresent(run -> files.put("series.csv", to -> SeriesCsv.write(run, to)));
        if (!result.options().isEmpty()) {
            files.put("options.csv", to -> OptionsCsv.write(result.options(), to));
        }
        new TreeMap<>(result.files()).forEach((name, text) -> files.put(name, to -> to.write(text)));
        // Last, so that a folder that has it has them all.
        files.put("result.json", to -> ResultJson.write(result, to));
        folder.write(files);
        return List.copyOf(files.keySet());
    }
}
