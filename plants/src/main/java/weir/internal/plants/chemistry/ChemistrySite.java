package weir.internal.plants.chemistry;

/** The chemistry in force at a plant: the profile, and the local multipliers of trihalomethanes and haloacetic acids. */
record ChemistrySite(ChemistryProfile profile, double thmBias, double haaBias) {
    ChemistrySite unbiased() {
        return new ChemistrySite(profile, 1, 1);
    }
}
