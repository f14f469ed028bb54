package weir.internal.plants.particles;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import tools.jackson.databind.JsonNode;
import weir.internal.plants.References;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.costs.Prices;

/** The results of the project's prototype, and its cases as this package's types. */
public final class ParticleReference {
    static final double MGD = 3785.411784 / SiUnits.DAY;
    public static final Costing COSTING = new Costing(Prices.OF_1997, 0.08, 20);
    public static final JsonNode FILE = References.read("particle-train");

    private ParticleReference() {}

    public static Stream<Named<JsonNode>> cases(String list) {
        return FILE.get(list).valueStream().map(item -> Named.of(item.get("id").asString(), item));
    }

    public static ParticleRawWater water(JsonNode influent) {
        return new ParticleRawWater(
                influent.get("flow_mgd").asDouble() * MGD,
                influent.get("conc_mg_l").asDouble() * 1e-3,
                influent.get("temp_c").asDouble(),
                influent.get("beta").asDouble(),
                influent.get("density_g_cm3").asDouble() * 1e3,
                influent.get("d_min_um").asDouble() * 1e-6);
    }

    /** 10 MGD at 20 degrees, with particles of 1.2 g/cm3. */
    public static ParticleRawWater water(double mgPerLitre, double beta, double smallestMicrometres) {
        return new ParticleRawWater(10 * MGD, mgPerLitre * 1e-3, 20, beta, 1200, smallestMicrometres * 1e-6);
    }

    public static TrainConstants train(JsonNode influent) {
        return TrainConstants.of(
                influent.get("alpha").asDouble(),
                Filter.of(
                        influent.get("alpha_f").asDouble(),
                        influent.get("alpha_fp").asDouble()));
    }

    public static TrainConstants train() {
        return TrainConstants.of(0.4, Filter.of(0.76, 0.08));
    }

    static UnitSizes sizes(JsonNode design) {
        return new UnitSizes(
                design.get("mix_volume_m3").asDouble(),
                design.path("floc_volume_m3").asDouble(0),
                design.path("floc_g_per_s").asDouble(0),
                design.path("settling_area_m2").asDouble(0),
                design.get("filter_area_m2").asDouble());
    }
}
