package weir.internal.plants.conventional;

/** Why a design is infeasible: the stage, and the bound that it cannot keep. */
record Obstacle(String stage, String problem) {
    Obstacle tryInstead(String remedy) {
        return new Obstacle(stage, problem + ". Try " + remedy);
    }

    String sentence() {
        return "Infeasible at the " + stage + ": " + problem + ".";
    }
}
