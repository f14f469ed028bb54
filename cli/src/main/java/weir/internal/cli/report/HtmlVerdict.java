package weir.internal.cli.report;

import java.util.Locale;
import weir.internal.core.report.Verdict;

/** The answer at the top of the page, and its figures. */
final class HtmlVerdict {
    /** A headline of more characters than this is set smaller. */
    private static final int MAX_LARGE = 90;

    private HtmlVerdict() {}

    static void write(Verdict verdict, Markup html) {
        html.newLine().open("div", "id", "verdict", "class", style(verdict.tone()));
        html.open("p", "class", verdict.headline().length() > MAX_LARGE ? "headline long" : "headline");
        sign(verdict.tone(), html);
        html.element("span", verdict.headline()).close("p");
        if (!verdict.findings().isEmpty()) {
            html.open("ul", "class", "findings");
            for (Verdict.Finding finding : verdict.findings()) {
                html.open("li", "class", style(finding.tone()));
                sign(finding.tone(), html);
                html.element("span", finding.text()).close("li");
            }
            html.close("ul");
        }
        html.close("div");
        if (!verdict.figures().isEmpty()) {
            html.newLine().open("dl", "class", "key-figures");
            verdict.figures().forEach(figure -> figure(figure, html));
            html.close("dl");
        }
    }

    private static void figure(Verdict.Figure figure, Markup html) {
        html.open("div").element("dt", figure.meaning());
        html.open("dd", "class", "value").element("b", TableCells.figure(figure.value()));
        html.text(" " + figure.unit()).close("dd");
        html.open("dd", "class", "name").breakable(figure.name()).close("dd").close("div");
    }

    /** The style sheet gives each tone a shape of its own, for readers and printers that have no colour. */
    private static void sign(Verdict.Tone tone, Markup html) {
        html.element("i", "", "class", "sign", "role", "img", "aria-label", style(tone));
    }

    private static String style(Verdict.Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }
}
