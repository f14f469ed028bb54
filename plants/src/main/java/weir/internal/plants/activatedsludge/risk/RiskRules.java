package weir.internal.plants.activatedsludge.risk;

import static weir.internal.plants.activatedsludge.risk.FuzzySet.falling;
import static weir.internal.plants.activatedsludge.risk.FuzzySet.rising;
import static weir.internal.plants.activatedsludge.risk.FuzzySet.triangle;

import java.util.List;

/** The sets and rules of Comas et al. (2008), in the form issued with the benchmark in 2009. Sets go from low to high. */
final class RiskRules {
    private static final List<FuzzySet> BOD_TO_NITROGEN =
            List.of(falling(10, 20), triangle(10, 20, 33.33), rising(20, 33.33));
    private static final List<FuzzySet> LOADING =
            List.of(falling(0.25, 0.5), triangle(0.25, 0.5, 0.75), triangle(0.5, 0.75, 1), rising(0.75, 1));
    private static final List<FuzzySet> LOADING_LOW_NORMAL_OR_NOT_LOW =
            List.of(LOADING.get(0), LOADING.get(1), rising(0.25, 0.5));
    private static final List<FuzzySet> OXYGEN =
            List.of(falling(0, 1), triangle(0, 1, 2), triangle(1, 2, 3), triangle(2, 3.5, 5), rising(3.5, 5));
    private static final List<FuzzySet> SUBSTRATE = List.of(falling(2, 10), triangle(2, 10, 18), rising(10, 18));
    private static final List<FuzzySet> SLUDGE_AGE =
            List.of(falling(1, 3), triangle(0, 3, 6), triangle(3, 6, 9), triangle(6, 9, 12), rising(9, 12));
    private static final List<FuzzySet> READY_TO_SLOW =
            List.of(falling(0.1, 0.2), triangle(0.15, 0.25, 0.35), rising(0.3, 0.45));
    private static final List<FuzzySet> NITRATE = List.of(falling(2, 5), triangle(2, 5, 8), rising(5, 8));
    private static final List<FuzzySet> MARGIN = List.of(falling(0, 0.01), triangle(0, 0.01, 0.02), rising(0.01, 0.02));

    static final RuleBase N_DEFICIENCY = new RuleBase(BOD_TO_NITROGEN, List.of(), "l", "l", "h");
    static final RuleBase LOW_DO = new RuleBase(LOADING, OXYGEN, "lllll", "hmlll", "hhmll", "hhhml");
    static final RuleBase LOW_SUBSTRATE = new RuleBase(SUBSTRATE, SLUDGE_AGE, "llmhh", "l", "l");
    static final RuleBase LOW_FM = new RuleBase(LOADING_LOW_NORMAL_OR_NOT_LOW, SLUDGE_AGE, "llhhh", "---mm", "l");
    static final RuleBase FOAM_LOW_FM = new RuleBase(LOADING_LOW_NORMAL_OR_NOT_LOW, SLUDGE_AGE, "llmhh", "---mm", "l");
    static final RuleBase FOAM_RATIO_FM = new RuleBase(LOADING, READY_TO_SLOW, "l", "l", "lmm", "lmh");
    static final RuleBase FOAM_RATIO_SRT = new RuleBase(SLUDGE_AGE, READY_TO_SLOW, "lmh", "-lm", "l", "l", "l");
    static final RuleBase RISING = new RuleBase(NITRATE, MARGIN, "lll", "mll", "hml");

    private RiskRules() {}
}
