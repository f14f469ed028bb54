package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.References;

/** The cases measured with the program of Raseman et al. (2020), and those computed by the project's prototype. */
public final class ChemistryReference {
    public static final JsonNode ALL = References.read("water-chemistry");

    private ChemistryReference() {}

    /** @param chemistry holds the profile and the bias */
    public static ChemistryTrain train(JsonNode plant, JsonNode chemistry) {
        List<TreatmentUnit> units = new ArrayList<>();
        for (JsonNode item : plant.get("train")) {
            String type = item.get("type").asString();
            String name = type + units.size();
            Optional<TreatmentUnit.Kind> kind = Formatting.constant(TreatmentUnit.Kind.values(), type);
            if (item.has("dose")) {
                units.add(new TreatmentUnit.Feed(
                        name, Formatting.constant(Chemical.values(), type).orElseThrow(), number(item, "dose")));
            } else if (kind.isEmpty()) {
                units.add(new TreatmentUnit.Effluent(type));
            } else if (kind.get().tap()) {
                units.add(TreatmentUnit.Basin.tap(type, kind.get(), number(item, "days")));
            } else {
                double hours = 24 * number(item, "volume") / number(plant, "flow");
                units.add(TreatmentUnit.Basin.tank(
                        name, kind.get(), hours, number(item, "t50"), number(item, "t10"), null));
            }
        }
        ChemistryProfile profile = Formatting.constant(
                        ChemistryProfile.values(), chemistry.get("profile").asString())
                .orElseThrow();
        JsonNode bias = chemistry.get("bias");
        return new ChemistryTrain(
                units, new ChemistrySite(profile, number(bias, "thm"), number(bias, "haa")), number(plant, "flow"));
    }

    /** The study's train. */
    public static ChemistryTrain studyTrain(ChemistryProfile profile) {
        JsonNode policy = ALL.get("policy");
        ChemistryTrain train = train(policy, policy);
        return new ChemistryTrain(train.units(), new ChemistrySite(profile, 1.542, 1), train.flow());
    }

    /** For the tests of other packages. */
    public static double[] fixedDoses(ChemistryTrain train) {
        return train.fixedDoses();
    }

    public static ChemistryRawWater raw(JsonNode sample) {
        return ChemistryRawWater.named(name -> number(sample.get("raw"), name));
    }

    public static double number(JsonNode node, String key) {
        return node.get(key).asDouble();
    }
}
