package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import weir.internal.simulator.Signal;

/** Something that is reported of the water leaving a unit, as the signal {@code UNIT.NAME}. */
record Quantity(String name, String unit, String meaning, ToDoubleBiFunction<Water, Disinfection.Filtration> value) {

    static final List<Quantity> EVERYWHERE = List.of(
            of("pH", "", "pH", Water::pH),
            of("alkalinity", "mg/L", "alkalinity, as CaCO3", water -> water.ions.alkalinity()),
            of("calcium_hardness", "mg/L", "calcium hardness, as CaCO3", water -> water.ions.calciumHardness()),
            of("toc", "mg/L", "total organic carbon", water -> water.toc),
            of("uv254", "1/cm", "UV absorbance at 254 nm", water -> water.reportedUv),
            of("ammonia", "mg/L", "ammonia, as N", water -> water.ions.ammonia()),
            of("bromide", "mg/L", "bromide", water -> water.bromide),
            of("solids", "mg/L", "solids removed so far", water -> water.solids),
            of("free_chlorine", "mg/L", "free chlorine, as Cl2", water -> water.ions.freeChlorine()),
            of("chloramine", "mg/L", "monochloramine, as Cl2", water -> water.ions.chloramine()));

    static final List<Quantity> CHLORINATED = Stream.concat(
                    ByProduct.ALL.stream().map(one -> of(one.name(), "µg/L", one.meaning, water -> water.formed(one))),
                    Stream.of(
                            of("ct", "mg·min/L", "residual times contact time", water -> water.credit.ct()),
                            of("giardia_log", "", "log inactivation of Giardia", water -> water.credit.giardiaLog()),
                            new Quantity(
                                    "virus_log",
                                    "",
                                    "log inactivation of viruses",
                                    (water, filtration) -> water.credit.virusLog(filtration)),
                            new Quantity(
                                    "giardia_ratio",
                                    "",
                                    "Giardia inactivation over that required",
                                    (water, filtration) -> water.credit.giardiaLog() / filtration.giardiaLog),
                            new Quantity(
                                    "virus_ratio",
                                    "",
                                    "virus inactivation over that required",
                                    (water, filtration) -> water.credit.virusLog(filtration) / filtration.virusLog)))
            .toList();

    static final List<Quantity> FINISHED = List.of(
            new Quantity(
                    "crypto_ratio",
                    "",
                    "1 if filtration meets the Cryptosporidium requirement",
                    (water, filtration) -> filtration.cryptoRatio()),
            of("toc_removal", "%", "TOC removed from the raw water", Water::tocRemoval),
            of(
                    "toc_removal_required",
                    "%",
                    "TOC removal that Enhanced Coagulation requires",
                    water -> EnhancedCoagulation.requiredRemoval(water.raw)),
            of("ec_met", "", "1 if the required TOC is removed", water -> EnhancedCoagulation.met(water) ? 1 : 0),
            of(
                    "ec_exempt",
                    "",
                    "1 if exempt from Enhanced Coagulation",
                    water -> EnhancedCoagulation.exempt(water) ? 1 : 0));

    private static Quantity of(String name, String unit, String meaning, ToDoubleFunction<Water> value) {
        return new Quantity(name, unit, meaning, (water, filtration) -> value.applyAsDouble(water));
    }

    /** What a unit reports. By-products and CT are left out where they could only be zero, to keep results small. */
    static List<Quantity> at(Train train, int position) {
        List<Quantity> reported = new ArrayList<>(EVERYWHERE);
        if (position >= train.finished()
                || train.units().subList(0, position).stream().anyMatch(Unit::chlorinates)) {
            reported.addAll(CHLORINATED);
        }
        if (position == train.finished()) {
            reported.addAll(FINISHED);
        }
        return reported;
    }

    Signal signal(Unit of) {
        return Signal.of(of.name() + "." + name, unit, meaning);
    }
}
