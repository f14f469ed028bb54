package weir.internal.plants.chemistry;

import java.util.List;

/** The disinfection by-products that are reported: five totals, then the species. Each is in µg/L. */
public enum ByProduct {
    TTHM("total trihalomethanes", 0),
    HAA5("the five regulated haloacetic acids", 0),
    HAA6("six haloacetic acids", 0),
    HAA9("all nine haloacetic acids", 0),
    TOX("total organic halide", 0),
    CHCl3("chloroform", 0),
    BDCM("bromodichloromethane", 1 / 163.8),
    DBCM("dibromochloromethane", 2 / 208.3),
    CHBr3("bromoform", 3 / 252.7),
    MCAA("monochloroacetic acid", 0),
    DCAA("dichloroacetic acid", 0),
    TCAA("trichloroacetic acid", 0),
    MBAA("monobromoacetic acid", 1 / 137.9),
    DBAA("dibromoacetic acid", 2 / 216.8),
    BCAA("bromochloroacetic acid", 1 / 172.4),
    BDCAA("bromodichloroacetic acid", 1 / 206.8),
    DBCAA("dibromochloroacetic acid", 2 / 251.3),
    TBAA("tribromoacetic acid", 3 / 295.7);

    static final List<ByProduct> ALL = List.of(values());
    static final int COUNT = ALL.size();

    /** The US maximum contaminant levels, µg/L. */
    public static final double TTHM_LIMIT = 80;

    public static final double HAA5_LIMIT = 60;

    /** Its place in an array of amounts. Formation is worked out for every trial dose, where a map would be slow. */
    @SuppressWarnings("EnumOrdinal")
    final int index = ordinal();

    final String meaning;

    /** The bromide that forming it takes up, mg for each µg. */
    final double bromide;

    ByProduct(String meaning, double bromineMolesPerGram) {
        this.meaning = meaning;
        this.bromide = 0.0799 * bromineMolesPerGram;
    }

    boolean species() {
        return compareTo(TOX) > 0;
    }
}
