package weir.internal.scenarios.influent.replay;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;

/**
 * Splits routine measurements into ASM1 states. The default ratios are those of BSM1's flow-weighted influent, so that
 * its totals give its states back. All are in g/m3, of COD or of N.
 */
final class Fractionation {
    static final List<String> COD_STATES = List.of("SI", "SS", "XI", "XS", "XBH");
    static final List<String> NITROGEN_STATES = List.of("SNH", "SND", "XND");

    private static final double SI = 30;
    private static final double SS = 69.5;
    private static final double XI = 51.2;
    private static final double XS = 202.32;
    private static final double XBH = 28.17;
    private static final double SNH = 31.56;
    private static final double SND = 6.95;
    private static final double XND = 10.59;
    private static final double X = XI + XS + XBH;
    private static final double TKN = SNH + SND + XND + 0.08 * XBH + 0.06 * XI;
    static final double BENCHMARK_COD = SI + SS + X;

    private static final List<Key> RATIOS = List.of(
            share("particulate", X / BENCHMARK_COD, "particulate share of COD, without TSS or filtered COD"),
            share("min_particulate", 0.2, "the least particulate share of COD"),
            share("max_particulate", 0.9, "the greatest particulate share of COD"),
            share("soluble_inert", SI / BENCHMARK_COD, "SI as a share of COD"),
            share("particulate_inert", XI / X, "XI as a share of particulate COD"),
            share("biomass", XBH / X, "XBH as a share of particulate COD"),
            share("soluble_organic_nitrogen", SND / (SND + XND), "SND as a share of SND + XND"),
            ratio("tss_per_particulate", 0.75, "TSS over particulate COD"),
            ratio("bod5_per_cod", 0.65 * (SS + XS + (1 - 0.08) * XBH) / BENCHMARK_COD, "BOD5 over COD"),
            ratio("tkn_per_cod", TKN / BENCHMARK_COD, "TKN over COD"),
            Key.number("ammonium_per_tkn", "", Range.POSITIVE.upTo(1), "NH4-N over TKN")
                    .orElse(SNH / TKN));

    static final Key KEY = Key.group("fractions", "the ratios that turn measurements into ASM1 states", RATIOS)
            .optional();

    final double particulate;
    final double tssPerParticulate;
    final double bodPerCod;
    final double tknPerCod;
    final double ammoniumPerTkn;
    final double minParticulate;
    final double maxParticulate;
    private final double solubleInert;
    private final double particulateInert;
    private final double biomass;
    private final double solubleOrganicNitrogen;
    private final double nitrogenInBiomass;
    private final double nitrogenInInerts;

    /**
     * @param nitrogenInBiomass the plant's iXB, g N/g COD
     * @param nitrogenInInerts its iXP
     */
    Fractionation(Settings block, double nitrogenInBiomass, double nitrogenInInerts) {
        Map<String, Double> given = RATIOS.stream()
                .collect(Collectors.toMap(Key::name, key -> block.at("fractions." + key.name())
                        .map(Settings::number)
                        .orElse((Double) key.fallback())));
        ToDoubleFunction<String> ratio = name -> Objects.requireNonNull(given.get(name));
        particulate = ratio.applyAsDouble("particulate");
        minParticulate = ratio.applyAsDouble("min_particulate");
        maxParticulate = ratio.applyAsDouble("max_particulate");
        solubleInert = ratio.applyAsDouble("soluble_inert");
        particulateInert = ratio.applyAsDouble("particulate_inert");
        biomass = ratio.applyAsDouble("biomass");
        solubleOrganicNitrogen = ratio.applyAsDouble("soluble_organic_nitrogen");
        tssPerParticulate = ratio.applyAsDouble("tss_per_particulate");
        bodPerCod = ratio.applyAsDouble("bod5_per_cod");
        tknPerCod = ratio.applyAsDouble("tkn_per_cod");
        ammoniumPerTkn = ratio.applyAsDouble("ammonium_per_tkn");
        this.nitrogenInBiomass = nitrogenInBiomass;
        this.nitrogenInInerts = nitrogenInInerts;
        if (biomass + particulateInert > 1) {
            throw block.get("fractions").error("biomass and particulate_inert add up to more than 1");
        }
        if (minParticulate > maxParticulate) {
            throw block.get("fractions").error("min_particulate is above max_particulate");
        }
    }

    private static Key share(String name, double fallback, String doc) {
        return Key.number(name, "", Range.FRACTION, doc).orElse(fallback);
    }

    private static Key ratio(String name, double fallback, String doc) {
        return Key.number(name, "", Range.POSITIVE, doc).orElse(fallback);
    }

    /**
     * @param clamped whether particulate COD was clamped to its bounds
     * @param nitrogenAdded what ammonium and the solids hold beyond the TKN
     */
    record Split(
            double si,
            double ss,
            double xi,
            double xs,
            double xbh,
            double snh,
            double snd,
            double xnd,
            boolean clamped,
            double nitrogenAdded) {
        /** In the order of {@link #COD_STATES} and then {@link #NITROGEN_STATES}. */
        double[] states() {
            return new double[] {si, ss, xi, xs, xbh, snh, snd, xnd};
        }
    }

    double tkn(double cod, double ammonium) {
        return Double.isNaN(ammonium) ? tknPerCod * cod : ammonium / ammoniumPerTkn;
    }

    /** COD and TKN must be known; the others are NaN if they are not. */
    Split split(double cod, double filteredCod, double tss, double tkn, double ammonium) {
        double wanted = !Double.isNaN(filteredCod)
                ? cod - filteredCod
                : !Double.isNaN(tss) ? tss / tssPerParticulate : particulate * cod;
        double x = Math.max(minParticulate * cod, Math.min(maxParticulate * cod, wanted));
        double si = Math.min(solubleInert * cod, cod - x);
        double xbh = biomass * x;
        double xi = particulateInert * x;
        double bound = nitrogenInBiomass * xbh + nitrogenInInerts * xi;
        double snh = Double.isNaN(ammonium) ? Math.min(ammoniumPerTkn * tkn, Math.max(0, tkn - bound)) : ammonium;
        double rest = tkn - bound - snh;
        double organic = Math.max(0, rest);
        double snd = solubleOrganicNitrogen * organic;
        return new Split(
                si,
                cod - x - si,
                xi,
                Math.max(0, x - xbh - xi),
                xbh,
                snh,
                snd,
                organic - snd,
                x != wanted,
                Math.max(0, -rest));
    }
}
