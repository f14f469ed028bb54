package weir.internal.benchmarks.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Element;
import weir.internal.core.report.Verdict;
import weir.internal.scenarios.ResolvedScenario;

/** Runs studies whose metrics are formulas of two settings, so that they are quick and have known solutions. */
public final class FormulaStudies {
    /** The metric {@code x} is this setting less 100. */
    public static final String X = "influent.constant.TSS";

    /** The metric {@code y} is this setting less 20. */
    public static final String Y = "influent.constant.temperature";

    private FormulaStudies() {}

    /** @param study a YAML map, in which $X and $Y stand for the two paths */
    public static ResolvedScenario scenario(String formulas, String study) {
        return Runs.scenario(
                "ishigami",
                "study=null",
                "evaluation.formulas=null",
                "evaluation.formulas={x: influent.TSS.mean - 100, y: influent.temperature.mean - 20, " + formulas + "}",
                "study=" + study.replace("$X", X).replace("$Y", Y));
    }

    public static ScenarioResult run(String formulas, String study) {
        return Harness.run(scenario(formulas, study), RunContext.local(2));
    }

    /** The paragraphs that the terminal prints. */
    public static String summary(ScenarioResult result) {
        Verdict verdict = result.verdict().get();
        Stream<String> opening = Stream.concat(
                Stream.of(verdict.headline()), verdict.findings().stream().map(Verdict.Finding::text));
        return Stream.concat(
                        opening,
                        result.sections().stream()
                                .filter(section -> section.inSummary())
                                .flatMap(section -> section.elements().stream())
                                .filter(Element.Paragraph.class::isInstance)
                                .map(element -> ((Element.Paragraph) element).text()))
                .collect(Collectors.joining("\n"));
    }

    public static <T> List<T> elements(ScenarioResult result, Class<T> kind) {
        return result.sections().stream()
                .flatMap(section -> section.elements().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The study's own entries of result.json. */
    public static JsonNode extra(ScenarioResult result, String key) {
        return JsonMapper.shared().valueToTree(result.extras().get(key));
    }
}
