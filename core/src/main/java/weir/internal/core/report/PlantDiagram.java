package weir.internal.core.report;

import java.util.List;

/** A drawing of the plant: its units left to right in flow order, each feeding the next, and any other links. */
public record PlantDiagram(List<Unit> units, List<Link> links) implements Element {
    public enum Symbol {
        /** Where water enters or leaves. */
        TERMINAL,
        TANK,
        AERATED_TANK,
        SETTLER,
        FILTER,
        DOSING
    }

    /** @param details short lines under the name, such as "1000 m3" */
    public record Unit(String name, Symbol symbol, List<String> details) {
        public static Unit of(String name, Symbol symbol, String... details) {
            return new Unit(name, symbol, List.of(details));
        }

        public static Unit terminal(String name, String... details) {
            return of(name, Symbol.TERMINAL, details);
        }
    }

    /**
     * @param to a unit's name, or empty for a flow that leaves the plant
     * @param signal whether it carries a control signal and not water
     */
    public record Link(String from, String to, String label, boolean signal) {
        public static Link leaving(String from, String label) {
            return new Link(from, "", label, false);
        }
    }
}
