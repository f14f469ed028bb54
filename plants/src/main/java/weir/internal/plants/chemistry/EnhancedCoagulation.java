package weir.internal.plants.chemistry;

/** Step 1 of the TOC removal that the US Stage 1 Disinfectants and Disinfection Byproducts Rule requires. */
public final class EnhancedCoagulation {
    /** Percent, by raw TOC (above 2, 4 and 8 mg/L) and raw alkalinity (up to 60, up to 120, and more). */
    private static final double[][] REQUIRED = {{35, 25, 15}, {45, 35, 25}, {50, 40, 30}};

    private EnhancedCoagulation() {}

    /** Percent. */
    public static double requiredRemoval(ChemistryRawWater raw) {
        if (raw.toc() <= 2) {
            return 0;
        }
        int row = raw.toc() <= 4 ? 0 : raw.toc() <= 8 ? 1 : 2;
        int column = raw.alkalinity() <= 60 ? 0 : raw.alkalinity() <= 120 ? 1 : 2;
        return REQUIRED[row][column];
    }

    static boolean met(ProcessWater finished) {
        return finished.tocRemoval() >= requiredRemoval(finished.raw);
    }

    static boolean exempt(ProcessWater finished) {
        ChemistryRawWater raw = finished.raw;
        return raw.toc() <= 2 || finished.toc <= 2 || 100 * raw.uv254() / raw.toc() <= 2;
    }
}
