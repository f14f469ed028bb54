package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.References;
import weir.internal.plants.chemistry.dosing.DosingLayout;
import weir.internal.plants.chemistry.dosing.DosingTargets;

/** The cases measured with the program of Raseman et al. (2020), and those computed by an independent prototype. */
public final class Reference {
    static final JsonNode ALL = References.read("water-chemistry");

    private Reference() {}

    /** @param chemistry holds the profile and the bias */
    static ChemistryTrain train(JsonNode plant, JsonNode chemistry) {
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
        return new ChemistryTrain(units, new ChemistrySite(profile, number(bias, "thm"), number(bias, "haa")));
    }

    /** The study's train. */
    public static DosingLayout study(ChemistryProfile profile) {
        JsonNode policy = ALL.get("policy");
        return DosingLayout.of(new ChemistryTrain(train(policy, policy).units(), new ChemistrySite(profile, 1.542, 1)))
                .orElseThrow();
    }

    static ChemistryRawWater raw(JsonNode sample) {
        return ChemistryRawWater.named(name -> number(sample.get("raw"), name));
    }

    public static DosingTargets targets(double alkalinity, double pH, double safetyFactor) {
        return new DosingTargets(alkalinity, pH, safetyFactor, 18, 5.5, 0.2, 8, 1.05, 80, 60);
    }

    static double number(JsonNode node, String key) {
        return node.get(key).asDouble();
    }
}
