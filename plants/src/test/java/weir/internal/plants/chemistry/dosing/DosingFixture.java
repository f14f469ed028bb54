package weir.internal.plants.chemistry.dosing;

import weir.internal.plants.chemistry.ChemistryProfile;
import weir.internal.plants.chemistry.ChemistryReference;

/** The train and the fixed targets of the study by Raseman et al. (2020). */
final class DosingFixture {
    private DosingFixture() {}

    static DosingLayout study(ChemistryProfile profile) {
        return DosingLayout.of(ChemistryReference.studyTrain(profile)).orElseThrow();
    }

    static DosingTargets targets(double alkalinity, double pH, double safetyFactor) {
        return new DosingTargets(alkalinity, pH, safetyFactor, 18, 5.5, 0.2, 8, 1.05, 80, 60);
    }
}
