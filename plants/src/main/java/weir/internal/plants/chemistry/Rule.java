package weir.internal.plants.chemistry;

import java.util.Optional;
import weir.internal.simulator.settings.Words;

/** How the six doses are found. Each sample is dosed on its own, from no doses. */
enum Rule {
    SETTLED,
    PUBLISHED;

    /** Why this rule is not defined for a water, if it is not. */
    Optional<String> objection(RawWater raw) {
        return this == PUBLISHED && raw.alkalinity() >= 60
                ? Optional.of("alkalinity is " + Words.quantity(raw.alkalinity(), "mg/L")
                        + ", and the published dosing rule is defined only below 60 mg/L; use `rule: settled`")
                : Optional.empty();
    }

    /** @param raw one without a {@link RawWater#flaw} */
    Dosing dose(Layout layout, Targets targets, RawWater raw) {
        return objection(raw)
                .<Dosing>map(Dosing.Failed::new)
                .orElseGet(() -> this == SETTLED
                        ? new SettledRule(layout, targets, raw).dose()
                        : new PublishedRule(layout, targets, raw).dose());
    }
}
