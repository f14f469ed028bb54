package weir.internal.cli.report;

import java.util.List;
import weir.internal.core.report.Concern;
import weir.internal.core.report.Element;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;

/** The visible part of the page. Text, tables and the flowsheet need no script; figures get a place to be drawn in. */
final class PageBody {
    private static final String METRICS = "All metrics";
    private static final String SETTINGS = "Settings used";

    /** Of each concern; the rest are folded away. */
    private static final int FIRST_WARNINGS = 3;

    private final Page page;
    private final Figures figures;
    private final List<Section> sections;
    private final Markup html = new Markup();

    PageBody(Page page, Figures figures) {
        this.page = page;
        this.figures = figures;
        // Notices stand at the top, so a section that has nothing else would be empty.
        this.sections = page.sections().stream()
                .filter(section -> !section.elements().stream().allMatch(PageBody::isNotice))
                .toList();
    }

    String html() {
        header();
        contents();
        html.open("main");
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            html.newLine().open("section", "id", "section-" + i).element("h2", section.title());
            section.elements().forEach(element -> element(element, section.title()));
            html.close("section");
        }
        appendices();
        return html.close("main").toString();
    }

    private void contents() {
        html.open("nav", "aria-label", "Contents").element("a", "Weir", "href", "#top", "class", "brand");
        for (int i = 0; i < sections.size(); i++) {
            html.element("a", sections.get(i).title(), "href", "#section-" + i);
        }
        if (!page.metrics().list().isEmpty()) {
            html.element("a", METRICS, "href", "#metrics");
        }
        if (!page.settingsYaml().isBlank()) {
            html.element("a", SETTINGS, "href", "#settings");
        }
        html.close("nav");
    }

    private void header() {
        html.open("header", "id", "top").element("h1", page.title());
        if (page.verdict() != null) {
            HtmlVerdict.write(page.verdict(), html);
        }
        list("facts", page.facts());
        list("notices", page.notices());
        warnings();
        html.element("noscript", "The charts need JavaScript. The text and tables do not.");
        html.close("header");
    }

    private void warnings() {
        if (page.warnings().isEmpty()) {
            return;
        }
        int count = page.warnings().size();
        html.newLine().open("div", "class", "warnings").element("h2", count == 1 ? "1 warning" : count + " warnings");
        Concern.group(page.warnings()).forEach((concern, warnings) -> {
            List<String> texts = Warning.texts(warnings);
            int shown = texts.size() > FIRST_WARNINGS + 1 ? FIRST_WARNINGS : texts.size();
            html.element("h3", concern.heading());
            list("first", texts.subList(0, shown));
            if (shown < texts.size()) {
                html.open("details").element("summary", (texts.size() - shown) + " more");
                list("rest", texts.subList(shown, texts.size()));
                html.close("details");
            }
        });
        html.close("div");
    }

    private void list(String kind, List<String> items) {
        if (!items.isEmpty()) {
            html.open("ul", "class", kind);
            items.forEach(item -> html.element("li", item));
            html.close("ul");
        }
    }

    private void element(Element element, String sectionTitle) {
        html.newLine();
        if (element instanceof Element.Paragraph paragraph) {
            if (!paragraph.prominent()) {
                html.element("p", paragraph.text());
            }
        } else if (element instanceof Element.Snippet snippet) {
            snippet(snippet.text());
        } else if (element instanceof Table table) {
            HtmlTable.write(table, table.title().equals(sectionTitle) ? "" : table.title(), html);
        } else if (element instanceof PlantDiagram diagram) {
            PlantDiagramSvg.write(diagram, html);
        } else {
            html.element("figure", "", "data-figure", figures.add(element));
        }
    }

    private void snippet(String text) {
        html.open("div", "class", "snippet").element("pre", text).close("div");
    }

    private void appendices() {
        Metrics metrics = page.metrics();
        if (!metrics.list().isEmpty()) {
            List<String> names =
                    metrics.list().stream().map(Metrics.Metric::name).toList();
            html.newLine().open("details", "id", "metrics").element("summary", METRICS + " (" + names.size() + ")");
            HtmlTable.write(metrics.table("", names), "", html);
            html.close("details");
        }
        if (!page.settingsYaml().isBlank()) {
            html.newLine().open("details", "id", "settings").element("summary", SETTINGS);
            snippet(page.settingsYaml());
            html.close("details");
        }
    }

    private static boolean isNotice(Element element) {
        return element instanceof Element.Paragraph paragraph && paragraph.prominent();
    }
}
