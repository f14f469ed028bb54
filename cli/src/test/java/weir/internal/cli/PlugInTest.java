package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.SimulationException;
import weir.plugin.Controller;
import weir.plugin.Sample;

class PlugInTest {
    @TempDir
    Path folder;

    /** The built-in sampled PI with Tt = Ti, which also passes a signal on to another actuator if asked to. */
    public static final class Pi implements Controller {
        @Override
        public String type() {
            return "own-pi";
        }

        @Override
        public List<Setting> settings() {
            return List.of(
                    new Setting("gain", 1, "", "K"),
                    new Setting("integral_time", 1, "d", "Ti"),
                    new Setting("relay", 0, "", "share"));
        }

        @Override
        public int memorySize() {
            return 2;
        }

        @Override
        public double output(Sample sample) {
            double[] memory = sample.memory();
            double proportional = sample.setting("gain") * (sample.setpoint() - sample.measurement());
            memory[1] = sample.first() ? sample.lastOutput() - proportional : memory[1];
            double output = Math.max(sample.min(), Math.min(sample.max(), proportional + memory[1]));
            memory[1] += (output - memory[1]) * sample.periodDays() / sample.setting("integral_time");
            if (sample.setting("relay") > 0) {
                sample.move("tank4.kla", sample.setting("relay") * sample.read("plant.temperature"));
            }
            return output;
        }
    }

    public static final class Forgetful implements Controller {
        private double sum;

        @Override
        public String type() {
            return "forgetful";
        }

        @Override
        public double output(Sample sample) {
            sum += sample.measurement();
            return sum;
        }
    }

    public static final class Nameless implements Controller {
        @Override
        public String type() {
            throw new IllegalStateException("no name yet");
        }

        @Override
        public double output(Sample sample) {
            return 0;
        }
    }

    /** The classes themselves are on the tests' class path. */
    private String jar(String className) throws IOException {
        Path jar = Files.createTempFile(folder, "own", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry(className.isEmpty() ? "other" : "META-INF/services/weir.plugin.Controller"));
            out.write(className.getBytes(StandardCharsets.UTF_8));
        }
        return jar.toString();
    }

    private static ResolvedScenario load(String jar) {
        try (PlugInJars jars = PlugInJars.open(List.of(jar))) {
            return shortened(jars.load("bsm1", List.of()));
        }
    }

    private static ResolvedScenario shortened(ResolvedScenario bsm1) {
        return bsm1.with(Map.of(
                        "simulation.warmup.days",
                        1,
                        "simulation.duration",
                        "1 d",
                        "evaluation.from",
                        "0 d",
                        "control.oxygen.sample",
                        "1 min"))
                .with("control.oxygen.tracking_time", null);
    }

    private static double[] aeration(ResolvedScenario scenario, Protocol start) {
        Protocol warmup = start.continuedBy(AssembledRun.of(scenario));
        return Simulation.run(
                        warmup.afterWarmup(Simulation.run(warmup.phase()).end()).phase())
                .trace()
                .values("tank5.kla");
    }

    @Test
    void aPlugInPiKeepsItsMemoryPastTheWarmupAndActsAsTheBuiltInOne() throws IOException {
        String jar = jar(Pi.class.getName());
        ResolvedScenario builtIn = load(jar);

        Protocol start = Protocol.begin(AssembledRun.of(builtIn), Protocol.SteadyStates.UNSHARED, Cancellation.NEVER);

        assertThat(aeration(builtIn.with("control.oxygen.type", "own-pi"), start))
                .containsExactly(aeration(builtIn, start), within(1e-6));
        assertThat(builtIn.files().entries()).extracting(InputFiles.Entry::file).containsExactly(jar);
    }

    @Test
    void itReachesOnlyWhatTheScenarioLists() throws IOException {
        ResolvedScenario relaying =
                load(jar(Pi.class.getName())).with("control.oxygen", Map.of("type", "own-pi", "relay", 10));
        ResolvedScenario listed = relaying.with(
                "control.oxygen", Map.of("also_read", List.of("plant.temperature"), "also_move", List.of("tank4.kla")));

        assertThat(Protocol.simulate(listed, Cancellation.NEVER).metrics().get("tank4.kla.mean"))
                .isEqualTo(150);
        assertThatThrownBy(() -> Protocol.simulate(relaying, Cancellation.NEVER))
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll("loop oxygen", "plant.temperature is not listed under also_read");
    }

    @Test
    void whatIsNoSoundPlugInIsRefusedWithTheReason() throws IOException {
        Map<String, String> reasons = Map.of(
                jar(Forgetful.class.getName()), "its field 'sum' is not final",
                jar(Nameless.class.getName()), "IllegalStateException: no name yet",
                jar("no.Such"), "no.Such",
                jar(""), "it has no META-INF/services/weir.plugin.Controller",
                Files.writeString(folder.resolve("text.jar"), "text").toString(), "cannot be read as a jar",
                folder.resolve("absent.jar").toString(), "no such file");

        reasons.forEach((jar, reason) -> assertThatThrownBy(() -> load(jar))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason));
    }

    @Test
    void aCommandClosesItsJars() throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        Assumptions.assumeTrue(Files.isDirectory(descriptors), "open files are listed only on Linux");
        Path jar = Path.of("src/test/resources/format-1/program/program.jar");
        Path copy = Files.copy(jar, folder.resolve("program.jar")).toRealPath();

        CommandResult ended = CommandResult.weir(
                "run", jar.resolveSibling("../plug-in.yaml"), "--plugin", copy, "--out", folder.resolve("out"));

        assertThat(ended.status()).as(ended.err()).isZero();
        try (Stream<Path> open = Files.list(descriptors)) {
            assertThat(open.map(Path::toFile).map(PlugInTest::target)).doesNotContain(copy.toString());
        }
    }

    private static String target(File link) {
        try {
            return link.getCanonicalPath();
        } catch (IOException e) {
            return ""; // closed since it was listed
        }
    }
}
