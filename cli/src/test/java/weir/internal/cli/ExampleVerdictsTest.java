package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.cli.output.GeneratedFiles;
import weir.internal.cli.output.ResultFiles;
import weir.internal.cli.report.HtmlReport;
import weir.internal.cli.report.Page;
import weir.internal.cli.report.TerminalSummary;
import weir.internal.core.report.Verdict;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Examples;

/** Every built-in example opens with its answer, and gives the meaning of every name that it lists. */
class ExampleVerdictsTest {
    private static final String LIMITS =
            "(\\d of \\d limits|All \\d limits|Both limits|The one limit) (is|are) (broken|kept).*";

    /** Two days, with no warm-up. */
    private static final String SHORT =
            "simulation.warmup: null, simulation.duration: 2 d, evaluation.from: 1 d, evaluation.to: null";

    /** @param changes make a long study short */
    private record Example(String name, String headline, String changes) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Example> examples() {
        return Stream.concat(
                Stream.of(
                                "",
                                "-ammonium",
                                "-carbon",
                                "-feedforward",
                                "-instruments",
                                "-intermittent",
                                "-open-loop",
                                "-sludge-age")
                        .map(kind -> new Example("bsm1" + kind, LIMITS, SHORT)),
                Stream.of(
                        new Example(
                                "bsm1-chance",
                                "The best of .* lowest AE \\(aeration energy\\).*",
                                SHORT + ", study.samples: 10, study.evaluations: 5, study.reliability: 0.5"),
                        new Example(
                                "bsm1-uncertainty",
                                "The limit is kept in \\d+ of 16 samples.*",
                                SHORT + ", study.samples: 16, study.sobol_samples: 8"),
                        new Example("conventional-design", "The cheapest design is conventional, at .*", ""),
                        new Example(
                                "conventional-taguchi",
                                "What moves annual_cost \\(annual cost\\) most is plant\\..* The best of 27 options.*",
                                ""),
                        new Example("dosing", "2 of 4 limits are broken\\.", ""),
                        new Example(
                                "dosing-policy",
                                "(No option|There is no trade-off).*",
                                "study.evaluations: 16, study.population: 8, study.ensemble: {members: 2, unseen: 1}, influent.years: 2"),
                        new Example(
                                "ishigami",
                                "By the Sobol indices, .* most to y.*",
                                "study.samples: 32, study.sobol_samples: 16"),
                        new Example(
                                "particle-design",
                                "The cheapest design is conventional, at .*",
                                "study.samples: 20, study.configurations: [conventional], study.map: {TSS: [80], bisections: 0}"),
                        new Example("particle-storm", LIMITS, "simulation.duration: 1 d"),
                        new Example("particle-train", LIMITS, ""),
                        new Example("replay", LIMITS, ""),
                        new Example(
                                "replay-calibration",
                                "The measurements are fitted best by plant.kinetics.muA = .*",
                                "study.iterations: 1"),
                        new Example(
                                "setpoint-front",
                                "No option is the best in every objective.*",
                                SHORT + ", study.population: 8, study.evaluations: 8, study.constraints: null"),
                        new Example(
                                "setpoint-optimum",
                                "The best of 8 options .* lowest OCI \\(overall cost index\\).*",
                                SHORT + ", study.population: 8, study.evaluations: 8, study.constraints: null"),
                        new Example(
                                "setpoint-study",
                                "The best of 2 options .* highest score .*",
                                SHORT + ", study.vary: null, study: {vary: {control.oxygen.setpoint: [1, 2]}}"),
                        new Example("site-calibration", "The measurements are fitted best by plant.bias.thm = .*", ""),
                        new Example(
                                "stormwater", "An event has a chance of .* % of exceeding the limit of 60 mg/L .*", ""),
                        new Example(
                                "stormwater-year",
                                "An event has a chance of .* % of exceeding the limit of 60 mg/L .*",
                                "")));
    }

    @Test
    void noExampleIsLeftOut() {
        assertThat(examples().map(Example::name)).containsExactlyInAnyOrderElementsOf(Examples.names());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleOpensWithItsAnswerAndExplainsItsNames(Example example) throws IOException {
        ResolvedScenario scenario = Harness.load(example.name())
                .with(ResolvedScenario.value("{" + example.changes() + "}", "test")
                        .entries());
        Page page = ResultFiles.page(Harness.run(scenario));
        Verdict verdict = Objects.requireNonNull(page.verdict());
        StringWriter summary = new StringWriter();
        TerminalSummary.print(page, new PrintWriter(summary));
        StringWriter html = new StringWriter();
        HtmlReport.write(page, html);

        assertThat(verdict.headline()).matches(example.headline());
        assertThat(summary.toString().replaceAll("\\s+", " ")).startsWith(page.title() + " " + verdict.headline());
        assertThat(html.toString().indexOf(verdict.headline().substring(0, 15)))
                .isBetween(html.toString().indexOf("<h1"), html.toString().indexOf("id=\"section-0\""));
        assertThat(verdict.figures()).noneMatch(figure -> figure.meaning().isEmpty());
        assertThat(page.metrics().list())
                .filteredOn(metric -> metric.meaning().isEmpty())
                .isEmpty();
    }

    @Test
    void generatedSeriesOpenWithWhatWasMade() {
        ScenarioResult generated =
                GeneratedFiles.of(Harness.load("dosing-policy").with("influent.years", 3), 2);

        assertThat(generated.verdict().get().headline())
                .isEqualTo("Generated 2 series of 3 years, the first with 12 rows.");
        assertThat(ResultFiles.page(generated).metrics().list())
                .filteredOn(metric -> metric.meaning().isEmpty())
                .isEmpty();
    }
}
