package weir.internal.plants.chemistry;

/** The chemistry in force at a plant: the profile, and the local multipliers of trihalomethanes and haloacetic acids. */
record Site(Profile profile, double thmBias, double haaBias) {
    Site unbiased() {
        return new Site(profile, 1, 1);
    }
}
