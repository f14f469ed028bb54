package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Wiring;

/** Activated Sludge Model no. 1 (Henze et al. 1987), with BSM1's parameters at 15 °C as defaults. */
final class Asm1 implements Kinetics {
    static final int SI = 0;
    static final int SS = 1;
    static final int XI = 2;
    static final int XS = 3;
    static final int XBH = 4;
    static final int XBA = 5;
    static final int XP = 6;
    static final int SO = 7;
    static final int SNO = 8;
    static final int SNH = 9;
    static final int SND = 10;
    static final int XND = 11;
    static final int SALK = 12;
    static final int SIZE = 13;

    /** g O2 for a gram of nitrogen, rounded as BSM1 has them: ammonium to nitrate, and nitrate to gas. */
    static final double NITRIFICATION = 4.57;

    static final double DENITRIFICATION = 2.86;

    static final List<Species> SPECIES = List.of(
            Species.soluble("SI", "soluble inert COD", 30),
            Species.fast("SS", "readily biodegradable COD", 2),
            Species.particulate("XI", "particulate inert COD", 1000),
            Species.particulate("XS", "slowly biodegradable COD", 60),
            Species.particulate("XBH", "heterotrophs, as COD", 2500),
            Species.particulate("XBA", "nitrifiers, as COD", 150),
            Species.particulate("XP", "inert decay products, as COD", 450),
            Species.fast("SO", "dissolved oxygen", 1),
            Species.fast("SNO", "nitrate and nitrite, as N", 5),
            Species.soluble("SNH", "ammonium, as N", 5),
            Species.soluble("SND", "soluble organic nitrogen", 1),
            Species.particulate("XND", "particulate organic nitrogen", 4),
            new Species("SALK", "mol/m3", "alkalinity", false, 5, false));

    private static final Range YIELD = Range.POSITIVE.upTo(1);

    static final List<Key> KEYS = List.of(
            rate("muH", 4, "top growth rate of heterotrophs"),
            saturation("KS", 10, "substrate"),
            saturation("KOH", 0.2, "oxygen, for heterotrophs"),
            saturation("KNO", 0.5, "nitrate"),
            rate("bH", 0.3, "decay rate of heterotrophs"),
            Key.number("etag", "", Range.NON_NEGATIVE, "anoxic growth, relative to aerobic")
                    .orElse(0.8),
            rate("muA", 0.5, "top growth rate of nitrifiers"),
            saturation("KNH", 1, "ammonium"),
            saturation("KOA", 0.4, "oxygen, for nitrifiers"),
            rate("bA", 0.05, "decay rate of nitrifiers"),
            Key.number("ka", "m3/(g d)", Range.NON_NEGATIVE, "ammonification rate at 15 °C")
                    .orElse(0.05),
            Key.number("etah", "", Range.NON_NEGATIVE, "anoxic hydrolysis, relative to aerobic")
                    .orElse(0.8),
            rate("kh", 3, "top hydrolysis rate"),
            Key.number("KX", "", Range.POSITIVE, "half-saturation of hydrolysis, XS/XBH")
                    .orElse(0.1),
            Key.number("YH", "", YIELD, "yield of heterotrophs, COD/COD").orElse(0.67),
            Key.number("YA", "", YIELD, "yield of nitrifiers, COD/N").orElse(0.24),
            Key.number("fP", "", Range.FRACTION, "share of decayed biomass that is inert")
                    .orElse(0.08),
            Key.number("iXB", "", Range.FRACTION, "nitrogen in biomass, N/COD").orElse(0.08),
            Key.number("iXP", "", Range.FRACTION, "nitrogen in inert solids, N/COD")
                    .orElse(0.06),
            Key.number("tss_per_cod", "", Range.POSITIVE.upTo(10), "solids in particulate COD")
                    .orElse(0.75));

    /** BSM2's temperature law: each of these rates is multiplied by its ratio for every 5 °C. */
    private static final List<String> TEMPERATURE_DEPENDENT = List.of("muH", "bH", "muA", "bA", "kh", "ka");

    private static final double[] PER_FIVE_DEGREES = {4 / 3.0, 3 / 2.0, 5 / 3.0, 5 / 3.0, 6 / 5.0, 5 / 4.0};

    private static final DoubleUnaryOperator GROWTH_FACTOR = temperatureFactor(PER_FIVE_DEGREES[0]);

    private final Settings parameters;

    Asm1(Settings parameters) {
        this.parameters = parameters;
    }

    private static Key rate(String name, double value, String meaning) {
        return Key.number(name, "1/d", Range.NON_NEGATIVE, meaning + " at 15 °C")
                .orElse(value);
    }

    private static Key saturation(String name, double value, String of) {
        return Key.number(name, "mg/L", Range.POSITIVE, "half-saturation of " + of)
                .orElse(value);
    }

    @Override
    public List<Species> species() {
        return SPECIES;
    }

    @Override
    public double[] weights(Composite composite) {
        double[] weights = new double[SIZE];
        switch (composite) {
            case TSS -> Arrays.fill(weights, XI, XP + 1, parameters.number("tss_per_cod"));
            case COD -> Arrays.fill(weights, SI, XP + 1, 1);
            case BIODEGRADABLE -> {
                weights[SS] = weights[XS] = 1;
                weights[XBH] = weights[XBA] = 1 - parameters.number("fP");
            }
            case TKN -> {
                weights[SNH] = weights[SND] = weights[XND] = 1;
                weights[XBH] = weights[XBA] = parameters.number("iXB");
                weights[XI] = weights[XP] = parameters.number("iXP");
            }
            case NITRATE -> weights[SNO] = 1;
            case OXYGEN -> weights[SO] = 1;
            case SUBSTRATE -> weights[SS] = 1;
            case SLOW_SUBSTRATE -> weights[XS] = 1;
            case OXYGEN_DEMAND -> {
                Arrays.fill(weights, SI, XP + 1, 1);
                weights[SO] = -1;
                weights[SNO] = -NITRIFICATION;
            }
        }
        return weights;
    }

    @Override
    public Map<String, String> populations() {
        return new TreeMap<>(Map.of("XBH", "heterotrophs", "XBA", "nitrifiers"));
    }

    @Override
    public void wire(Wiring wiring, double[] volumes, int firstTank, int temperature, int produced) {
        List<DoubleUnaryOperator> laws = Arrays.stream(PER_FIVE_DEGREES)
                .mapToObj(Asm1::temperatureFactor)
                .toList();
        int factors = TemperatureFactors.wire(wiring, "kinetics", TEMPERATURE_DEPENDENT, laws, temperature);
        wiring.differential(
                new Asm1Reactions(parameters, volumes, new Asm1Reactions.Slots(firstTank, factors, produced)),
                Wiring.slots(factors),
                Wiring.slots());
    }

    private static DoubleUnaryOperator temperatureFactor(double perFiveDegrees) {
        return TemperatureFactors.perDegree(StrictMath.pow(perFiveDegrees, 0.2));
    }

    @Override
    public double nitrogenGas(double[] c, double celsius) {
        double yield = parameters.number("YH");
        double anoxicGrowth = parameters.number("muH")
                * GROWTH_FACTOR.applyAsDouble(celsius)
                * parameters.number("etag")
                * monod(c[SS], "KS")
                * (1 - monod(c[SO], "KOH"))
                * monod(c[SNO], "KNO")
                * c[XBH];
        return (1 - yield) / (DENITRIFICATION * yield) * anoxicGrowth;
    }

    private double monod(double concentration, String halfSaturation) {
        return concentration / (parameters.number(halfSaturation) + concentration);
    }

    @Override
    public double nitrogenGasDemand() {
        return DENITRIFICATION - NITRIFICATION;
    }
}
