package weir.internal.plants.conventional;

/** Why a design is infeasible: the stage, and the bound that it cannot keep. */
record Infeasibility(String stage, String problem) {
    Infeasibility tryInstead(String remedy) {
        return new Infeasibility(stage, problem + ". Try " + remedy);
    }

    String sentence() {
        return "Infeasible at the " + stage + ": " + problem + ".";
    }
}
