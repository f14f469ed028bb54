package weir.internal.plants.chemistry.dosing;

import java.util.Set;

/** The doses that a rule found for one sample, or why it found none. */
sealed interface DosingResult {
    /** What decided the alum dose. */
    enum AlumSetBy {
        MINIMUM("the least dose"),
        TOC("TOC removal"),
        DBP("the by-product limits"),
        PH_FLOOR("the pH floor");

        final String cause;

        AlumSetBy(String cause) {
            this.cause = cause;
        }
    }

    /** The things that dosing can fall short of. */
    enum Aim {
        ALKALINITY("the alkalinity before the alum"),
        PH("the pH before the alum"),
        LEAST_ALUM("the least alum dose"),
        PH_FLOOR("the pH floor in the rapid mix"),
        TOC_REMOVAL("the target for TOC removal"),
        DBP_LIMIT("the by-product limits"),
        SAFETY_FACTOR("the safety factor on by-products"),
        RESIDUAL("the chlorine residual"),
        EFFLUENT_PH("the pH of the finished water");

        final String what;

        Aim(String what) {
            this.what = what;
        }
    }

    /** @param doses mg/L, one for each unit */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Found(double[] doses, AlumSetBy alumSetBy, Set<Aim> missed) implements DosingResult {}

    record Failed(String cause) implements DosingResult {}
}
