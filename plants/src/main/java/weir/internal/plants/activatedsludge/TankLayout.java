package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;

/**
 * The tanks, recycles and settler as the scenario gives them. Flows are the settings, before any loop moves them.
 *
 * @param oxygenSaturation at 15 °C, g/m3
 * @param carbonCod the strength of external carbon, g COD/m3
 */
record TankLayout(
        List<Tank> tanks, List<Recycle> recycles, Settler settler, double oxygenSaturation, double carbonCod) {
    /** Names that the plant's own signals begin with. */
    private static final Set<String> RESERVED =
            Set.of("influent", "effluent", "underflow", "wastage", "settler", "plant", "steady", "risk", "balance");

    /**
     * @param volume m3
     * @param kla 1/d
     * @param carbon m3/d
     */
    record Tank(String name, double volume, double kla, double carbon, double influentShare) {}

    /** @param from the position of a tank; the recycle is a bypass if it is before {@code to} */
    record Recycle(String name, int from, int to, Settings flow) {}

    /** @param feedLayer counted from 0 at the top */
    record Settler(
            double area,
            double depth,
            int layers,
            int feedLayer,
            int returnTo,
            double returnFlow,
            double wastage,
            SettlingLaw law) {
        double layerVolume() {
            return area * depth / layers;
        }
    }

    static TankLayout of(Settings plant) {
        List<Settings> items = plant.items("tanks");
        if (items.isEmpty() || items.size() > 100) {
            throw plant.get("tanks").error("there are " + items.size() + "; a plant has from 1 to 100");
        }
        List<String> names = items.stream().map(TankLayout::name).toList();
        double[] shares = shares(plant.get("tanks"));
        List<Tank> tanks = new ArrayList<>();
        for (Settings tank : items) {
            tanks.add(new Tank(
                    name(tank),
                    tank.number("volume"),
                    tank.number("kla"),
                    tank.number("carbon"),
                    shares[tanks.size()]));
        }
        List<Recycle> recycles = plant.items("recycles").stream()
                .map(item -> recycle(item, names))
                .toList();
        return new TankLayout(
                tanks,
                recycles,
                settler(plant.get("settler"), names),
                plant.number("oxygen_saturation"),
                plant.number("carbon_cod"));
    }

    double[] volumes() {
        return tanks.stream().mapToDouble(Tank::volume).toArray();
    }

    private static String name(Settings item) {
        if (RESERVED.contains(item.text("name"))) {
            throw item.get("name").error("the plant uses that name itself; choose another");
        }
        return item.text("name");
    }

    /** The first tank takes what the others leave, unless it states its share. */
    private static double[] shares(Settings tanks) {
        double[] shares = tanks.items().stream()
                .mapToDouble(tank -> tank.number("influent_share", 0))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        if (!tanks.items().get(0).has("influent_share") && sum <= 1) {
            shares[0] = 1 - sum;
        } else if (Math.abs(sum - 1) > 1e-6) {
            Settings last = tanks.items().stream()
                    .filter(tank -> tank.has("influent_share"))
                    .reduce((first, second) -> second)
                    .orElseThrow();
            throw last.get("influent_share")
                    .error("the shares add up to " + Formatting.number(sum) + ", and must add up to 1");
        } else {
            Arrays.setAll(shares, i -> shares[i] / sum);
        }
        return shares;
    }

    private static Recycle recycle(Settings item, List<String> tanks) {
        int from = position(item.get("from"), tanks);
        int to = position(item.get("to"), tanks);
        if (from == to) {
            throw item.get("to").error("a recycle must lead to another tank than it comes from");
        }
        return new Recycle(name(item), from, to, item.get("flow"));
    }

    private static Settler settler(Settings settler, List<String> tanks) {
        int layers = settler.whole("layers");
        int feed = (int) settler.number("feed_layer", Math.ceil(layers / 2.0));
        if (feed > layers) {
            throw settler.get("feed_layer").error("it must be from 1 (the top) to the number of layers, " + layers);
        }
        return new Settler(
                settler.number("area"),
                settler.number("depth"),
                layers,
                feed - 1,
                settler.find("return_to").map(name -> position(name, tanks)).orElse(0),
                settler.number("return_flow"),
                settler.number("wastage"),
                SettlingLaw.of(settler));
    }

    private static int position(Settings name, List<String> tanks) {
        if (!tanks.contains(name.text())) {
            throw name.error("there is no such tank; " + Formatting.suggest(name.text(), tanks));
        }
        return tanks.indexOf(name.text());
    }

    /** Refuses a bypass that takes more than its tank gets at this inflow, m3/d. */
    void checkFlows(double inflow) {
        double flow = 0;
        Recycle bypass = null;
        for (int tank = 0; tank < tanks.size(); tank++) {
            flow += tanks.get(tank).influentShare() * inflow + tanks.get(tank).carbon();
            flow += tank == settler.returnTo() ? settler.returnFlow() : 0;
            for (Recycle recycle : recycles) {
                flow += recycle.to() == tank ? recycle.flow().number() : 0;
                flow -= recycle.from() == tank ? recycle.flow().number() : 0;
                bypass = recycle.from() == tank && recycle.to() > tank ? recycle : bypass;
            }
            if (bypass != null && flow < -1e-9 * (1 + inflow)) {
                throw bypass.flow()
                        .error("that takes more than flows through "
                                + tanks.get(tank).name() + ". At an inflow of "
                                + Formatting.quantity(inflow, "m3/d") + " it can be at most "
                                + Formatting.quantity(Math.max(0, bypass.flow().number() + flow), "m3/d"));
            }
        }
    }
}
