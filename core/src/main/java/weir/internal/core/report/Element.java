package weir.internal.core.report;

/** One item of a report section. */
public sealed interface Element
        permits Element.Paragraph, Element.Snippet, Table, Chart, HeatMap, ParallelPlot, Ranking, PlantDiagram {

    /** @param prominent whether the reader must see it before trusting any figure; it is then shown at the top */
    record Paragraph(String text, boolean prominent) implements Element {}

    /** Text to copy, such as a block for a scenario file. */
    record Snippet(String text) implements Element {}

    static Element paragraph(String text) {
        return new Paragraph(text, false);
    }

    static Element notice(String text) {
        return new Paragraph(text, true);
    }

    static Element snippet(String text) {
        return new Snippet(text);
    }
}
