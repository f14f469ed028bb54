package weir.internal.cli.report;

import java.io.PrintWriter;
import java.util.regex.Pattern;

/** Text made fit for a terminal. */
final class TerminalText {
    static final int WIDTH = 100;

    /** Users' text must not move the cursor or recolour the terminal. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private TerminalText() {}

    static void wrap(String prefix, String text, PrintWriter out) {
        String rest = plain(text);
        String lead = prefix;
        int room = WIDTH - prefix.length();
        while (rest.length() > room) {
            int before = rest.lastIndexOf(' ', room);
            int cut = before > 0 ? before : rest.indexOf(' ', room);
            if (cut < 0) {
                break;
            }
            out.println(lead + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
            lead = " ".repeat(prefix.length());
        }
        out.println(lead + rest);
    }

    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
