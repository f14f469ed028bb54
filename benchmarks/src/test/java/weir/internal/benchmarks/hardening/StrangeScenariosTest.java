package weir.internal.benchmarks.hardening;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import weir.internal.benchmarks.Harness;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Examples;
import weir.internal.scenarios.format.SettingOutline;

/** Mistakes of every kind, in the examples of every plant, give a message or a result and never a stack trace. */
class StrangeScenariosTest {
    static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1",
            "0.5",
            "2",
            "1e-9",
            "1e-300",
            "1e9",
            "1e300",
            "1e999",
            "NaN",
            ".inf",
            "null",
            "true",
            "''",
            "x",
            "tank1",
            "effluent.TSS",
            "[]",
            "[1]",
            "[[]]",
            "[null]",
            "[{}]",
            "[a, a]",
            "{}",
            "{a: 1}",
            "1 ms",
            "1 min",
            "0 d",
            "100 y",
            "1e300 d",
            "3 MGD",
            "\"a\\0b\"",
            "2024-02-30");

    private static final List<String> SCRAPS = List.of(
            ":", "- ", "\t", "\n", "  ", "{", "}", "[", "]", ",", "\"", "'", "&a ", "*a", "<<: ", "!!set ", "? ", "|",
            "#", "---\n", "%", "\0", "\uFEFF", "é", "null", "1e999", "-");

    private static final List<String> UNIT_PARTS = List.of(
            "m", "m3", "L", "mg", "d", "h", "MGD", "gal", "°F", "%", "/", "(", ")", " ", "^", "-", "9", "0", "³", "µ",
            "N", ".", "*", "e", "1");

    private static final List<String> FORMULA_PARTS = List.of(
            "AE",
            "EQ",
            "effluent.SNH.mean",
            "mine",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            ",",
            "max(",
            "sqrt(",
            "0",
            "1e308",
            ".",
            " ",
            "'",
            "é");

    @Provide
    Arbitrary<String> examples() {
        return Arbitraries.of(Examples.names());
    }

    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void anyValueInAnySetting(@ForAll("examples") String example, @ForAll long seed) {
        Random random = new Random(seed);
        ResolvedScenario base = Attempts.shortened(example);
        String path = pick(SettingOutline.of(base.settings(), base.settingType()), random)
                .path();
        String value = pick(VALUES, random);
        try {
            Statistics.collect(Attempts.simulate(() -> base.with(path, ResolvedScenario.value(value, "--set"))));
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(example + " --set " + path + "=" + value, e);
        }
        bothOutcomesOccur("ran");
    }

    @Property(seed = "2", tries = 500, shrinking = ShrinkingMode.OFF)
    void anyDamageToAFile(@ForAll("examples") String example, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Examples.text(example));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(2) * random.nextInt(20), random.nextBoolean() ? pick(SCRAPS, random) : "");
        }
        Path file = Files.writeString(Files.createTempDirectory("weir").resolve("damaged.yaml"), text);
        try {
            Harness.load(file.toString());
            Statistics.collect("loaded");
        } catch (BadInputException e) {
            assertThat(e.getMessage()).containsAnyOf(file.toString(), "built-in example");
            Statistics.collect("refused");
        } finally {
            Files.delete(file);
            Files.delete(file.getParent());
        }
        bothOutcomesOccur("loaded");
    }

    @Property(seed = "3", tries = 1000)
    void anyUnitGivesAFiniteFlowOrIsRefusedByName(@ForAll long seed) {
        String path = "plant.settler.wastage";
        try {
            ResolvedScenario changed =
                    Attempts.shortened("bsm1").with(path, "2 " + jumble(UNIT_PARTS, new Random(seed)));
            assertThat(changed.settings().at(path).orElseThrow().number()).isFinite();
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining(path);
        }
    }

    @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
    void anyFormula(@ForAll long seed) {
        String formula = jumble(FORMULA_PARTS, new Random(seed));
        Statistics.collect(
                Attempts.simulate(() -> Attempts.shortened("bsm1").with("evaluation.formulas.mine", formula)));
        bothOutcomesOccur("ran");
    }

    @Property
    void everyPlantWithSolidsTakesALimitInAnyForm(@ForAll("plants") String example, @ForAll("limits") String limit) {
        ResolvedScenario base = Attempts.shortened(example);
        assertThat(Attempts.simulate(
                        () -> base.with("evaluation.limits.effluent.TSS", ResolvedScenario.value(limit, "--set"))))
                .isEqualTo("ran");
    }

    @Provide
    Arbitrary<String> plants() {
        return Arbitraries.of("bsm1", "conventional-design", "particle-train", "stormwater");
    }

    @Provide
    Arbitrary<String> limits() {
        return Arbitraries.of("1", "[1]", "{max: 1}", "[]");
    }

    private static void bothOutcomesOccur(String accepted) {
        Statistics.coverage(seen -> {
            seen.check(accepted).count(count -> count > 0);
            seen.check("refused").count(count -> count > 0);
        });
    }

    private static String jumble(List<String> parts, Random random) {
        return Stream.generate(() -> pick(parts, random))
                .limit(1 + random.nextInt(6))
                .collect(Collectors.joining());
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
