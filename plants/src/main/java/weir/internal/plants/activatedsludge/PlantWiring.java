package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.settings.Range;
import weir.internal.simulator.Signal;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Wiring;

/** Wires one layout: its states, actuators and signals, and the equations between them. */
final class PlantWiring {
    /** The states that total the solids that entered, left and were formed, g. */
    static final List<String> TOTALS = List.of("plant.solids_entered", "plant.solids_left", "plant.solids_formed");

    /** Days; what a plant that loses no solids is said to have. */
    static final double MAX_SLUDGE_AGE = 1000;

    /** BSM1's limit on aeration, 1/d. It is only the default limit of a loop. */
    private static final Range KLA = Range.between(0, 360);

    private final Wiring wiring;
    private final TankLayout layout;
    private final Kinetics kinetics;
    private final Streams streams;
    private final List<Species> species;
    private final int firstTank;
    private final int top;
    private final int totals;
    private final int influent;
    private final List<Integer> kla = new ArrayList<>();
    private final List<Integer> carbon = new ArrayList<>();
    private final List<Integer> recycled = new ArrayList<>();
    private final List<Integer> tankSolids = new ArrayList<>();
    private final int returned;
    private final int wastage;

    private PlantWiring(Wiring wiring, TankLayout layout, Kinetics kinetics) {
        this.wiring = wiring;
        this.layout = layout;
        this.kinetics = kinetics;
        streams = new Streams(wiring, kinetics);
        species = kinetics.species();
        influent = wiring.slot("influent." + species.get(0).name());
        streams.publishComposites("influent", influent, Streams.RAW_BOD);
        firstTank = declare(tankStates());
        top = declare(layerStates());
        totals = declare(TOTALS.stream().map(StateSpec::driven).toList());
        for (TankLayout.Tank tank : layout.tanks()) {
            int first = tank(kla.size());
            streams.publishSpecies(tank.name(), first, "");
            tankSolids.add(streams.publishSolids(tank.name(), first, ""));
            kla.add(wiring.actuator(
                    Signal.of(
                            tank.name() + ".kla",
                            "1/d",
                            Streams.in(tank.name(), "aeration: the oxygen transfer coefficient")),
                    tank.kla(),
                    KLA));
            carbon.add(pump(tank.name() + ".carbon", Streams.in(tank.name(), "external carbon dosed"), tank.carbon()));
        }
        for (TankLayout.Recycle recycle : layout.recycles()) {
            recycled.add(pump(
                    recycle.name() + ".flow", "recycled flow", recycle.flow().number()));
        }
        returned =
                pump("settler.return_flow", "sludge returned", layout.settler().returnFlow());
        wastage = pump(
                "settler.wastage", "sludge wastage asked for", layout.settler().wastage());
    }

    /** @param celsius the water's temperature, or empty to take the influent's */
    static void wire(
            Wiring wiring, TankLayout layout, Kinetics kinetics, OptionalDouble celsius, Indices.Edition edition) {
        PlantWiring plant = new PlantWiring(wiring, layout, kinetics);
        Signal signal = Signal.of("plant.temperature", "°C", "water temperature");
        int temperature = celsius.isPresent()
                ? wiring.actuator(signal, celsius.getAsDouble(), ActivatedSludgeType.TEMPERATURE)
                : wiring.publish(signal, wiring.slot("influent.temperature"));
        Hydraulics.Flows flows = plant.wireFlows();
        int underflow = plant.wireOutlet("underflow", layout.settler().layers() - 1);
        plant.wireOutlet("effluent", 0);
        // The reactions set the tanks' rates, and mixing adds to them.
        kinetics.wire(wiring, layout.volumes(), plant.firstTank, temperature, plant.totals + 2);
        plant.wireMixing(flows, underflow, temperature);
        plant.wireSettler(flows);
        wiring.integral("wastage.Q", flows.wasted());
        wiring.integral("underflow.Q", flows.underflow());
        Consumption.wire(wiring, layout, edition, flows);
    }

    private int declare(List<StateSpec> states) {
        int first = wiring.state(states.get(0));
        states.subList(1, states.size()).forEach(wiring::state);
        return first;
    }

    private List<StateSpec> tankStates() {
        List<StateSpec> states = new ArrayList<>();
        for (TankLayout.Tank tank : layout.tanks()) {
            for (Species one : species) {
                StateSpec.Kind kind = one.fast() ? StateSpec.Kind.NON_NEGATIVE : StateSpec.Kind.CONCENTRATION;
                states.add(StateSpec.of(tank.name() + "." + one.name(), one.guess(), 1, kind));
            }
        }
        return states;
    }

    /** The guess is a working settler: clear above the feed, thin below it, and thick at the bottom. */
    private List<StateSpec> layerStates() {
        TankLayout.Settler settler = layout.settler();
        List<StateSpec> states = new ArrayList<>();
        for (int layer = 0; layer < settler.layers(); layer++) {
            for (Species one : species) {
                if (!one.particulate()) {
                    states.add(StateSpec.of(
                            layerName(layer) + "." + one.name(), one.guess(), 1, StateSpec.Kind.CONCENTRATION));
                }
            }
            double solids = layer == settler.layers() - 1 ? 6000 : layer < settler.feedLayer() ? 30 : 350;
            // When the flow rises, the flux rule turns a small difference between thin layers into a saw tooth.
            states.add(StateSpec.of(layerName(layer) + ".TSS", solids, 1, StateSpec.Kind.CONCENTRATION)
                    .stricter(2));
        }
        return states;
    }

    static String layerName(int layer) {
        return "settler.layer" + (layer + 1);
    }

    private int pump(String name, String meaning, double flow) {
        return wiring.actuator(Signal.of(name, "m3/d", meaning), flow, Range.NON_NEGATIVE);
    }

    private int tank(int position) {
        return firstTank + position * species.size();
    }

    private int lastTank() {
        return tank(layout.tanks().size() - 1);
    }

    private int layer(int position) {
        return top + position * (Species.positions(species, false).length + 1);
    }

    private int perTank(String quantity) {
        return wiring.variables(layout.tanks().stream()
                .map(tank -> tank.name() + "." + quantity)
                .toList());
    }

    private Hydraulics.Flows wireFlows() {
        int count = layout.tanks().size();
        List<List<Integer>> added = new ArrayList<>();
        List<List<Integer>> taken = new ArrayList<>();
        for (int tank = 0; tank < count; tank++) {
            added.add(new ArrayList<>(List.of(carbon.get(tank))));
            taken.add(new ArrayList<>());
        }
        for (int i = 0; i < recycled.size(); i++) {
            added.get(layout.recycles().get(i).to()).add(recycled.get(i));
            taken.get(layout.recycles().get(i).from()).add(recycled.get(i));
        }
        added.get(layout.settler().returnTo()).add(returned);
        Hydraulics.Flows flows = new Hydraulics.Flows(
                perTank("through"),
                perTank("onward"),
                perTank("fed"),
                wiring.output(Signal.of("wastage.Q", "m3/d", "sludge wasted")),
                wiring.output(Signal.of("underflow.Q", "m3/d", "flow from the bottom of the settler")),
                wiring.output(Signal.of("effluent.Q", "m3/d", "flow of the effluent")));
        int inflow = wiring.slot("influent.Q");
        double[] shares = layout.tanks().stream()
                .mapToDouble(TankLayout.Tank::influentShare)
                .toArray();
        wiring.algebraic(
                new Hydraulics(shares, new Hydraulics.Slots(inflow, returned, wastage, added, taken, flows)),
                Stream.concat(added.stream().flatMap(List::stream), Stream.of(wastage))
                        .mapToInt(Integer::intValue)
                        .toArray(),
                IntStream.concat(
                                IntStream.of(flows.through(), flows.onward(), flows.fed())
                                        .flatMap(first -> IntStream.range(first, first + shares.length)),
                                IntStream.of(flows.wasted(), flows.underflow(), flows.effluent()))
                        .toArray());
        return flows;
    }

    private int wireOutlet(String name, int layer) {
        int stream = wiring.variables(
                species.stream().map(one -> name + "." + one.name()).toList());
        wiring.algebraic(
                new Outlet(
                        new Outlet.Slots(lastTank(), layer(layer), stream, species),
                        kinetics.weights(Kinetics.Composite.TSS)),
                Wiring.slots(),
                IntStream.range(stream, stream + species.size()).toArray());
        streams.publishSpecies(name, stream, name + ".Q");
        streams.publishComposites(name, stream, Streams.TREATED_BOD);
        return stream;
    }

    private void wireMixing(Hydraulics.Flows flows, int underflow, int temperature) {
        List<Mixing.Inflow> inflows = new ArrayList<>();
        for (int tank = 0; tank < layout.tanks().size(); tank++) {
            if (tank > 0) {
                inflows.add(new Mixing.Inflow(tank, flows.onward() + tank - 1, tank(tank - 1)));
            }
            if (tank == 0 || layout.tanks().get(tank).influentShare() > 0) {
                inflows.add(new Mixing.Inflow(tank, flows.fed() + tank, influent));
            }
        }
        for (int i = 0; i < recycled.size(); i++) {
            TankLayout.Recycle recycle = layout.recycles().get(i);
            inflows.add(new Mixing.Inflow(recycle.to(), recycled.get(i), tank(recycle.from())));
        }
        inflows.add(new Mixing.Inflow(layout.settler().returnTo(), returned, underflow));
        int factors = TemperatureFactors.wire(
                wiring,
                "aeration",
                List.of("kla", "saturation"),
                List.of(TemperatureFactors.perDegree(1.024), TemperatureFactors::oxygenSolubility),
                temperature);
        int oxygen = kinetics.position(Kinetics.Composite.OXYGEN);
        Mixing.Slots slots = new Mixing.Slots(
                firstTank,
                species.size(),
                oxygen,
                kinetics.position(Kinetics.Composite.SUBSTRATE),
                flows.through(),
                factors,
                kla,
                IntStream.range(0, kla.size())
                        .mapToObj(tank -> wiring.feedback(kla.get(tank), tank(tank) + oxygen))
                        .toList(),
                carbon,
                inflows);
        wiring.differential(
                new Mixing(layout, slots),
                IntStream.concat(
                                kla.stream().mapToInt(Integer::intValue),
                                IntStream.of(flows.through(), underflow, factors))
                        .toArray(),
                Wiring.slots());
    }

    private void wireSettler(Hydraulics.Flows flows) {
        TankLayout.Settler settler = layout.settler();
        Settling settling = new Settling(
                settler,
                new Settling.Slots(
                        lastTank(),
                        top,
                        settler.layers(),
                        settler.feedLayer(),
                        influent,
                        wiring.slot("influent.Q"),
                        flows.onward() + layout.tanks().size() - 1,
                        flows,
                        totals,
                        species),
                kinetics.weights(Kinetics.Composite.TSS));
        wiring.differential(settling, Wiring.slots(flows.through()), Wiring.slots());
        int[] layers =
                IntStream.range(0, settler.layers()).map(settling::solidsOf).toArray();
        for (int layer = 0; layer < layers.length; layer++) {
            wiring.publish(
                    Signal.of(
                            layerName(layer) + ".TSS",
                            "mg/L",
                            "suspended solids in a layer of the settler; layer 1 is the top"),
                    layers[layer]);
        }
        wireInventory(flows, layers);
    }

    private void wireInventory(Hydraulics.Flows flows, int[] layers) {
        int inTanks = streams.sum(
                Signal.of("plant.solids", "kg", "solids in the tanks"),
                tankSolids.stream().mapToInt(Integer::intValue).toArray(),
                Arrays.stream(layout.volumes()).map(volume -> volume / 1000).toArray());
        streams.sum(
                Signal.of("settler.solids", "kg", "solids in the settler"),
                layers,
                Arrays.stream(layers)
                        .mapToDouble(layer -> layout.settler().layerVolume() / 1000)
                        .toArray());
        int age = wiring.output(Signal.of(
                "plant.sludge_age", "d", "sludge age: solids in the tanks over solids lost a day, at most 1000"));
        int bottom = layers[layers.length - 1];
        wiring.algebraic(
                frame -> {
                    double lost = frame.get(flows.wasted()) * frame.get(bottom)
                            + frame.get(flows.effluent()) * frame.get(layers[0]);
                    frame.set(
                            age, Math.min(MAX_SLUDGE_AGE, 1000 * frame.get(inTanks) / (lost + ReproducibleMath.TINY)));
                },
                Wiring.slots(inTanks, flows.wasted()),
                Wiring.slots(age));
    }
}
