package weir.internal.core.report;

import java.util.List;

/**
 * One titled part of a report. All text in it is shown as text, never as markup.
 *
 * @param inSummary whether its paragraphs, tables and snippets are also printed on the terminal
 */
public record Section(String title, List<Element> elements, boolean inSummary) {
    public Section {
        elements = List.copyOf(elements);
    }

    public static Section of(String title, Element... elements) {
        return of(title, List.of(elements));
    }

    public static Section of(String title, List<? extends Element> elements) {
        return new Section(title, List.copyOf(elements), false);
    }

    public Section alsoInSummary() {
        return new Section(title, elements, true);
    }
}
