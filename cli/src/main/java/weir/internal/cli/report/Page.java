package weir.internal.cli.report;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;

/**
 * Everything that a report shows. All text in it is shown as text, never as markup.
 *
 * @param verdict null where nothing was asked, as when a file is inspected
 * @param facts short lines that say what was run, such as the influent and the period
 * @param start the date at which run time is zero, if the influent has dates
 */
public record Page(
        String title,
        @Nullable Verdict verdict,
        List<String> facts,
        List<Warning> warnings,
        List<Section> sections,
        @Nullable ZonedDateTime start,
        String settingsYaml,
        Metrics metrics) {

    Stream<Element> elements() {
        return sections.stream().flatMap(section -> section.elements().stream());
    }

    /** What the reader must see before trusting any figure, unless a warning says it. */
    List<String> notices() {
        return elements()
                .flatMap(element -> element instanceof Element.Paragraph paragraph && paragraph.prominent()
                        ? Stream.of(paragraph.text())
                        : Stream.empty())
                .filter(text -> !Warning.texts(warnings).contains(text))
                .distinct()
                .toList();
    }
}
