package weir.internal.plants.chemistry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.ControllerType;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.plant.SiteCalibration;
import weir.internal.simulator.results.SettingReview;

/** The plant type {@code water-chemistry}. */
public final class WaterChemistryType implements PlantType {
    private static final List<Input> INPUTS = Stream.concat(
                    ChemistryRawWater.INPUTS.stream(), Stream.of(ChemistryTrain.FLOW))
            .toList();

    private final ControllerType autoDose;

    /** @param autoDose passed in, because it is built on this package */
    public WaterChemistryType(ControllerType autoDose) {
        this.autoDose = autoDose;
    }

    @Override
    public String name() {
        return "water-chemistry";
    }

    @Override
    public String example() {
        return "dosing";
    }

    @Override
    public boolean continuous() {
        return false;
    }

    /** Rows that are mostly a day or more apart are laboratory samples. */
    @Override
    public boolean rowsStandForTime(Influent influent) {
        return Statistics.median(IntStream.range(0, influent.rows())
                        .mapToDouble(row -> (double) (influent.timeAfter(row) - influent.time(row))))
                < 23.0 * Time.HOUR;
    }

    @Override
    public List<Key> settings() {
        return TrainSettings.KEYS;
    }

    @Override
    public List<Input> inputs() {
        return INPUTS;
    }

    @Override
    public List<ControllerType> controllers() {
        return List.of(autoDose);
    }

    @Override
    public Optional<SiteCalibration> siteCalibration() {
        return Optional.of(new ChemistrySiteCalibration());
    }

    @Override
    public Plant build(Settings scenario) {
        ChemistryTrain train = TrainSettings.read(scenario.get("plant"));
        refuseConstant(scenario, ChemistryRawWater::flaw);
        return new ChemistryPlant(train, Compliance.of(train, scenario));
    }

    /** A record's bad samples are left out. A constant influent has only one sample, so a bad one is an error. */
    public static void refuseConstant(Settings scenario, Function<ChemistryRawWater, Optional<String>> whyUndefined) {
        scenario.at("influent.constant").ifPresent(water -> whyUndefined
                .apply(ChemistryRawWater.named(water::number))
                .ifPresent(problem -> {
                    throw water.error(problem);
                }));
    }

    /** Time in a basin counts only for the decay of chlorine and what that forms and kills. */
    @Override
    public void review(SettingReview review) {
        for (Settings unit : review.scenario().get("plant").items("train")) {
            if (Formatting.constant(Chemical.values(), unit.text("type"))
                    .filter(chemical -> chemical == Chemical.HYPOCHLORITE || chemical == Chemical.CHLORINE_GAS)
                    .isPresent()) {
                return;
            }
            Stream.of("volume", "t10", "t50", "time")
                    .flatMap(key -> unit.find(key).stream())
                    .forEach(size -> review.replaced(
                            size,
                            unit.get("type"),
                            "in this model the time in a unit matters only once the water has chlorine"));
        }
    }
}
