package weir.internal.benchmarks.run;

/** Says in one sentence how many limits are broken, not judged and kept. */
public final class Tally {
    private Tally() {}

    public static String of(long broken, long unjudged, long kept) {
        long all = broken + unjudged + kept;
        if (all == 0) {
            return "No limit is set, so none was judged.";
        }
        if (unjudged == all) {
            return (all == 1 ? "The one limit could not" : "None of the " + all + " limits could") + " be judged.";
        }
        long counted = broken > 0 ? broken : kept;
        return share(counted, all)
                + (counted == 1 ? " is " : " are ")
                + (broken > 0 ? "broken" : "kept")
                + (unjudged > 0 ? ", and " + unjudged + " could not be judged." : ".");
    }

    private static String share(long some, long all) {
        if (some < all) {
            return some + " of " + all + " limits";
        }
        return all == 1 ? "The one limit" : all == 2 ? "Both limits" : "All " + all + " limits";
    }
}
