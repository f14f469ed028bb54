package weir.internal.cli.report;

/** Builds HTML or SVG. Text and attribute values are always escaped, so that nothing a user wrote becomes markup. */
final class Markup {

    private final StringBuilder out = new StringBuilder();

    /** @param attributes names and values in turn */
    Markup open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1].toString());
            out.append('"');
        }
        out.append('>');
        return this;
    }

    Markup close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    /** An element that holds nothing but text. */
    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(c);
            }
        }
        return this;
    }

    /** Text whose names may break after their dots, where room is short. */
    Markup breakable(String text) {
        int from = 0;
        for (int dot = text.indexOf('.', 1); dot > 0 && dot + 1 < text.length(); dot = text.indexOf('.', dot + 1)) {
            if (Character.isLetter(text.charAt(dot - 1)) && Character.isLetter(text.charAt(dot + 1))) {
                text(text.substring(from, dot + 1)).open("wbr");
                from = dot + 1;
            }
        }
        return text(text.substring(from));
    }

    Markup newLine() {
        out.append('\n');
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
