package weir.internal.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes report.html: one file that needs no network, and whose policy lets none but its own scripts run. */
public final class HtmlReport {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS =
            List.of("common.js", "tables.js", "chart.js", "zoom.js", "maps.js", "ranking.js", "start.js");

    private HtmlReport() {}

    /** @param out must encode as UTF-8; it is flushed and left open */
    public static void write(Page page, Writer out) throws IOException {
        Figures figures = new Figures(page);
        String body = new Body(page, figures).html();
        String style = resource("report.css");
        List<String> scripts = new ArrayList<>();
        if (figures.needChartLibrary()) {
            scripts.add(resource(ECHARTS));
        }
        StringBuilder own = new StringBuilder();
        for (String name : SCRIPTS) {
            own.append(resource(name));
        }
        scripts.add(own.toString());

        out.write("<!DOCTYPE html>\n<html lang=\"en\"><head>" + head(page, style, scripts));
        out.write("<style>" + style + "</style></head>\n<body>");
        out.write(body);
        // JSON may spell any character as an escape; without "<", no text can end the element.
        out.write("\n<script type=\"application/json\" id=\"figures\">");
        out.write(figures.json().replace("<", "\\u003c"));
        out.write("</script>\n");
        for (String script : scripts) {
            out.write("<script>");
            out.write(script);
            out.write("</script>\n");
        }
        out.write("</body></html>\n");
        out.flush();
    }

    private static Markup head(Page page, String style, List<String> scripts) {
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style) + "; script-src "
                + scripts.stream().map(HtmlReport::hash).collect(Collectors.joining(" "));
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

    /** A browser hashes inline text after it has made every line end a line feed. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
