package weir.internal.plants.chemistry;

import java.util.List;

/** The units in flow order, then the taps. Wherever doses are passed, there is one for each unit, in mg/L. */
record Train(List<Unit> units, Site site) {

    int size() {
        return units.size();
    }

    /** The position of the last unit in the plant, from which every tap is fed. */
    int finished() {
        int last = size() - 1;
        while (units.get(last).isTap()) {
            last--;
        }
        return last;
    }

    /** Where by-products are judged: the last end of the system, or else the last unit. */
    int farthest() {
        for (int i = size() - 1; i >= 0; i--) {
            if (units.get(i).is(Unit.Kind.END_OF_SYSTEM)) {
                return i;
            }
        }
        return size() - 1;
    }

    double[] fixedDoses() {
        return units.stream()
                .mapToDouble(unit -> unit instanceof Unit.Feed feed ? feed.dose() : 0)
                .toArray();
    }

    /** The water that leaves each unit. */
    Water[] treat(Water raw, double[] doses) {
        Water[] stages = new Water[size()];
        Water inlet = raw;
        for (int i = 0; i < stages.length; i++) {
            stages[i] = new Water(inlet);
            pass(i, stages[i], doses, false);
            // Solved now, so that each unit's pH starts from its neighbour's and is solved once.
            stages[i].pH();
            inlet = units.get(i).isTap() ? inlet : stages[i];
        }
        return stages;
    }

    /**
     * Takes the water through one unit.
     *
     * @param residualOnly see {@link Unit.Basin#hold}
     */
    void pass(int position, Water water, double[] doses, boolean residualOnly) {
        Unit unit = units.get(position);
        if (unit instanceof Unit.Feed feed) {
            feed.chemical().add(doses[position], water, site.profile());
        } else if (unit instanceof Unit.Basin basin) {
            basin.hold(water, site, residualOnly);
        }
    }

    Disinfection.Filtration filtration(double[] doses) {
        Disinfection.Filtration best = Disinfection.Filtration.NONE;
        boolean dosed = false;
        boolean flocculated = false;
        boolean settled = false;
        for (int i = 0; i < size(); i++) {
            Unit unit = units.get(i);
            dosed |= unit instanceof Unit.Feed feed && feed.chemical().coagulant() && doses[i] > 0;
            flocculated |= unit.is(Unit.Kind.FLOCCULATION);
            settled |= dosed && unit.is(Unit.Kind.SETTLING);
            if (dosed && unit.is(Unit.Kind.FILTER)) {
                best = flocculated && settled ? Disinfection.Filtration.CONVENTIONAL : Disinfection.Filtration.DIRECT;
            }
        }
        return best;
    }
}
