package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.controllers.Pid;
import weir.internal.controllers.tuning.FrequencyResponse;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.controllers.tuning.StepResponse;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Time;

/**
 * A loop's open-loop response at the steady state, with its sensor and actuator, without noise, and with the other
 * loops closed. One copy of the plant gets a step up and one a step down: their difference is free of drift and of
 * curvature.
 *
 * @param output the loop's output at the steady state
 * @param size the distance between the two outputs
 * @param atLimit whether the output is at a limit in the steady state
 * @param holdDays the delay that sampling adds, which the response lacks
 * @param periodDays the law's own sample period, or 0
 */
record StepTest(
        StepResponse response,
        ProcessModel fit,
        double output,
        double size,
        boolean atLimit,
        double holdDays,
        double periodDays) {
    private static final double STEP_SHARE = 0.02;
    private static final long MAX_DURATION = 200 * Time.DAY;

    private static final double TOLERANCE = 1e-5;

    /** Readings are spaced in proportion to their time, since the process may take seconds or weeks. */
    private static final double SPACING = 1.02;

    private static final int READINGS_PER_FIT = 20;
    private static final double SETTLED_TIME_CONSTANTS = 5;
    private static final double MAX_SETTLED_MISFIT = 0.1;

    static StepTest of(ResolvedScenario scenario, Settings loop, Cancellation cancellation) {
        String name = loop.text("name");
        AssembledRun assembled = AssembledRun.of(scenario.with("simulation.start_state", null)
                .with(Map.of("control." + name + ".mode", "manual", "simulation.noise", "none")));
        Influent constant = constant(assembled);
        Phase phase = new Phase(
                assembled.model(),
                constant,
                Protocol.begin(assembled, Protocol.SteadyStates.UNSHARED, cancellation)
                        .steady()
                        .state(),
                constant.end(),
                Phase.Samples.NONE,
                TOLERANCE);
        Simulation up = new Simulation(phase, cancellation);
        Simulation down = new Simulation(phase, cancellation);
        Range limits = Objects.requireNonNull(assembled.model().actuators().get(name + ".manual"))
                .range();
        double output = up.read(name + ".output");
        double range = limits.max() - limits.min();
        double step =
                STEP_SHARE * Math.max(Math.abs(output), Double.isFinite(range) ? range / 10 : output == 0 ? 1 : 0);
        double high = Math.min(limits.max(), output + step);
        double low = Math.max(limits.min(), output - step);
        up.set(name + ".manual", high);
        down.set(name + ".manual", low);

        long period = Pid.holdMillis(loop);
        if (period * READINGS_PER_FIT > phase.duration()) {
            throw loop.get("sample")
                    .error("that is too slow for a step test of "
                            + Formatting.quantity(Time.days(phase.duration()), "d"));
        }
        StepResponse response = record(up, down, List.of(name + ".measurement"), high - low, period, phase.duration());
        if (!(response.largestChange() * (high - low) > 1e-7 * Math.abs(up.read(name + ".measurement")))) {
            throw loop.get("measure")
                    .error("its reading does not respond to a step of " + name + ".output at the steady state, so"
                            + " there is nothing to tune on; look for a selector or an inner loop at a limit, or a"
                            + " sensor out of range");
        }
        boolean atLimit = output <= limits.min() || output >= limits.max();
        return new StepTest(
                response,
                response.fit(),
                output,
                high - low,
                atLimit,
                Time.days(period) / 2,
                Time.days(Pid.periodMillis(loop)));
    }

    /** The steady influent. As a warm-up, it keeps scheduled faults away. */
    private static Influent constant(AssembledRun assembled) {
        return new Influent(
                        new long[] {0},
                        MAX_DURATION,
                        assembled.steadyInfluent().columns(),
                        assembled.influent().about())
                .asWarmup();
    }

    /** Goes on until the response has settled by its own fit. */
    private static StepResponse record(
            Simulation up, Simulation down, List<String> signal, double size, long period, long maxDuration) {
        long grain = Math.max(period, 100);
        List<Double> days = new ArrayList<>(List.of(0.0));
        List<Double> change = new ArrayList<>(List.of(0.0));
        for (long now = grain; now <= maxDuration; now = grain * (long) Math.ceil(now * SPACING / grain)) {
            up.advanceTo(now);
            down.advanceTo(now);
            days.add(Time.days(now));
            change.add((up.sense(signal)[0] - down.sense(signal)[0]) / size);
            if (days.size() % READINGS_PER_FIT == 0 && settled(response(days, change))) {
                break;
            }
        }
        return response(days, change);
    }

    private static StepResponse response(List<Double> days, List<Double> change) {
        return new StepResponse(
                days.stream().mapToDouble(Double::doubleValue).toArray(),
                change.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static boolean settled(StepResponse response) {
        if (!(response.largestChange() > 0)) {
            return false;
        }
        ProcessModel fit = response.fit();
        return response.length() > 2 * fit.deadTime() + SETTLED_TIME_CONSTANTS * fit.timeConstant()
                && response.misfit(fit) < MAX_SETTLED_MISFIT;
    }

    /** The fit, with the delay of sampling added to its dead time. */
    ProcessModel model() {
        return new ProcessModel(fit.slope(), fit.timeConstant(), fit.deadTime() + holdDays);
    }

    /** The time scale of the tightest sensible loop: the dead time, unless there is next to none. */
    double minTimeScale() {
        return Math.max(
                model().deadTime(), Math.min(fit.timeConstant(), response.length()) / (fit.integrates() ? 1e4 : 20));
    }

    /** From the recorded response itself, since a first-order fit is poor just where the margins are decided. */
    Nyquist nyquist() {
        FrequencyResponse spectrum = response.spectrum(fit);
        double highest = holdDays > 0 ? Math.PI / (2 * holdDays) : 30 / minTimeScale();
        return new Nyquist(
                omega -> {
                    // The spectrum joins the readings by straight lines, which attenuates it; a sampled law sees no
                    // such loss.
                    double half = omega * periodDays / 2;
                    return spectrum.at(omega)
                            .multiply(FrequencyResponse.delay(omega, holdDays))
                            .multiply(half > 0 ? half / Math.sin(half) : 1);
                },
                0.01 / response.length(),
                highest,
                periodDays);
    }
}
