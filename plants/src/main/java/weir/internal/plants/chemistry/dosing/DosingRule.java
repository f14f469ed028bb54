package weir.internal.plants.chemistry.dosing;

import java.util.Optional;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.chemistry.ChemistryRawWater;

/** How the six doses are found. Each sample is dosed on its own, from no doses. */
enum DosingRule {
    SETTLED,
    PUBLISHED;

    /** Why this rule is not defined for a water, if it is not. */
    Optional<String> whyUndefined(ChemistryRawWater raw) {
        return this == PUBLISHED && raw.alkalinity() >= 60
                ? Optional.of("alkalinity is " + Formatting.quantity(raw.alkalinity(), "mg/L")
                        + ", and the published dosing rule is defined only below 60 mg/L; use `rule: settled`")
                : Optional.empty();
    }

    /** @param raw one without a {@link ChemistryRawWater#flaw} */
    DosingResult dose(DosingLayout layout, DosingTargets targets, ChemistryRawWater raw) {
        return whyUndefined(raw)
                .<DosingResult>map(DosingResult.Failed::new)
                .orElseGet(() -> this == SETTLED
                        ? new SettledRule(layout, targets, raw).dose()
                        : new PublishedRule(layout, targets, raw).dose());
    }
}
