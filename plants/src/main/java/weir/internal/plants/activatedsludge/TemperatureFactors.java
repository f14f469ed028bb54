package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.Workspace;

/** Multipliers that depend on the temperature alone. They are worked out again only when it has changed. */
final class TemperatureFactors implements Equation {
    private final DoubleUnaryOperator[] laws;
    private final int temperature;
    private final int first;
    private final int knownAt;

    private TemperatureFactors(List<DoubleUnaryOperator> laws, int temperature, int first, int knownAt) {
        this.laws = laws.toArray(DoubleUnaryOperator[]::new);
        this.temperature = temperature;
        this.first = first;
        this.knownAt = knownAt;
    }

    /** Returns the slot of the first factor; the others follow it. */
    static int wire(Wiring wiring, String owner, List<String> names, List<DoubleUnaryOperator> laws, int temperature) {
        int first = wiring.variables(
                names.stream().map(name -> owner + ".factor." + name).toList());
        int knownAt = wiring.cache(owner + ".factor.temperature", -273);
        wiring.algebraic(
                new TemperatureFactors(laws, temperature, first, knownAt),
                Wiring.slots(temperature),
                IntStream.range(first, first + laws.size()).toArray());
        return first;
    }

    /** The factor that is 1 at 15 °C and grows by this ratio for each degree. */
    static DoubleUnaryOperator perDegree(double ratio) {
        double slope = StrictMath.log(ratio);
        return celsius -> ReproducibleMath.expOfMinus((15 - celsius) * slope);
    }

    /** The solubility of oxygen in water, relative to that at 15 °C, as in BSM2. */
    static double oxygenSolubility(double celsius) {
        double hectokelvin = (celsius + 273.15) / 100;
        double reference = (15 + 273.15) / 100;
        return ReproducibleMath.expOfMinus(
                87.4755 * (1 / reference - 1 / hectokelvin) - 24.4526 * StrictMath.log(hectokelvin / reference));
    }

    @Override
    public void evaluate(Frame frame) {
        double celsius = frame.get(temperature);
        if (celsius != frame.get(knownAt)) {
            frame.set(knownAt, celsius);
            for (int i = 0; i < laws.length; i++) {
                frame.set(first + i, laws[i].applyAsDouble(celsius));
            }
        }
    }

    @Override
    public Object laneShape() {
        return List.of(TemperatureFactors.class, temperature, knownAt);
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        int now = space.index(temperature);
        int then = space.index(knownAt);
        int lanes = space.lanes;
        double[] values = space.values;
        Frame[] frames = IntStream.range(0, lanes).mapToObj(space::frame).toArray(Frame[]::new);
        return () -> {
            if (!Arrays.equals(values, now, now + lanes, values, then, then + lanes)) {
                for (Frame frame : frames) {
                    evaluate(frame);
                }
            }
        };
    }
}
