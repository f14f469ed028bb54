package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import weir.internal.plants.References;
import weir.internal.simulator.settings.Words;

/** The cases measured with the program of Raseman et al. (2020), and those computed by an independent prototype. */
final class Reference {
    static final JsonNode ALL = References.read("water-chemistry");

    private Reference() {}

    /** @param chemistry holds the profile and the bias */
    static Train train(JsonNode plant, JsonNode chemistry) {
        List<Unit> units = new ArrayList<>();
        for (JsonNode item : plant.get("train")) {
            String type = item.get("type").asString();
            String name = type + units.size();
            Optional<Unit.Kind> kind = Words.constant(Unit.Kind.values(), type);
            if (item.has("dose")) {
                units.add(new Unit.Feed(
                        name, Words.constant(Chemical.values(), type).orElseThrow(), number(item, "dose")));
            } else if (kind.isEmpty()) {
                units.add(new Unit.Effluent(type));
            } else if (kind.get().tap()) {
                units.add(Unit.Basin.tap(type, kind.get(), number(item, "days")));
            } else {
                double hours = 24 * number(item, "volume") / number(plant, "flow");
                units.add(Unit.Basin.tank(name, kind.get(), hours, number(item, "t50"), number(item, "t10"), null));
            }
        }
        Profile profile = Words.constant(
                        Profile.values(), chemistry.get("profile").asString())
                .orElseThrow();
        JsonNode bias = chemistry.get("bias");
        return new Train(units, new Site(profile, number(bias, "thm"), number(bias, "haa")));
    }

    /** The study's train. */
    static Layout study(Profile profile) {
        JsonNode policy = ALL.get("policy");
        return Layout.of(new Train(train(policy, policy).units(), new Site(profile, 1.542, 1)))
                .orElseThrow();
    }

    static RawWater raw(JsonNode sample) {
        return RawWater.named(name -> number(sample.get("raw"), name));
    }

    static Targets targets(double alkalinity, double pH, double safetyFactor) {
        return new Targets(alkalinity, pH, safetyFactor, 18, 5.5, 0.2, 8, 1.05, 80, 60);
    }

    static double number(JsonNode node, String key) {
        return node.get(key).asDouble();
    }
}
