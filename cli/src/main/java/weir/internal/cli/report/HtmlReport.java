package weir.internal.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** Writes report.html: one file that needs no network, and whose policy lets none but its own scripts run. */
public final class HtmlReport {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    /** Its SHA-256, kept here to spare a cold JVM a megabyte of hashing. If it is wrong, the browser tests fail. */
    private static final String ECHARTS_HASH = "'sha256-up/VQ00XWfwfCN9hDtxDmZk9PgDVs83dQvTPRnWK0p4='";

    private static final List<String> STYLES = List.of("theme.css", "report.css", "flowsheet.css");

    private static final List<String> SCRIPTS = List.of(
            "common.js",
            "print.js",
            "tables.js",
            "copy.js",
            "plot.js",
            "dates.js",
            "chart.js",
            "readings.js",
            "zoom.js",
            "maps.js",
            "ranking.js",
            "start.js");

    private HtmlReport() {}

    /** @param out must encode as UTF-8; it is flushed and left open */
    public static void write(Page page, Writer out) throws IOException {
        Figures figures = new Figures(page);
        String body = new PageBody(page, figures).html();
        String style = resources(STYLES);
        String script = resources(SCRIPTS);

        out.write("<!DOCTYPE html>\n<html lang=\"en\"><head>" + head(page, style, script));
        out.write("<style>" + style + "</style></head>\n<body>");
        out.write(body);
        // JSON may spell any character as an escape; without "<", no text can end the element.
        out.write("\n<script type=\"application/json\" id=\"figures\">");
        out.write(figures.json().replace("<", "\\u003c"));
        out.write("</script>\n");
        if (figures.needChartLibrary()) {
            out.write("<script>");
            out.write(resource(ECHARTS));
            out.write("</script>\n");
        }
        out.write("<script>" + script + "</script>\n</body></html>\n");
        out.flush();
    }

    private static Markup head(Page page, String style, String script) {
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style) + "; script-src "
                + ECHARTS_HASH + " " + hash(script);
        return new Markup()
                .open("meta", "charset", "utf-8")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", policy)
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", page.title() + " - Weir");
    }

    private static String hash(String inline) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(inline.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private static String resources(List<String> names) throws IOException {
        StringBuilder all = new StringBuilder();
        for (String name : names) {
            all.append(resource(name));
        }
        return all.toString();
    }

    /** A browser hashes inline text after it has made every line end a line feed. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
