package weir.internal.scenarios.records.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column of a table.
 *
 * @param index from 0
 * @param header as written, with any unit; empty if there is none
 * @param name the header without a unit in brackets
 * @param unit from the header, a row of units or the cells; empty if the file does not say
 */
public record TableColumn(int index, String header, String name, String unit) {
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*(?:\\[([^\\[\\]]*)\\]|\\(([^()]*)\\))");
    private static final Pattern TRAILING = Pattern.compile("(.*?),?\\s+(?:in )?(\\S+/\\S+|\u00b0[CF])");

    /** @param unitBelow from a row of units; it goes before one in the header */
    public static TableColumn of(int index, String header, String unitBelow) {
        String unit = unitBelow.replaceAll("^[\\[(](.*)[\\])]$", "$1").strip();
        String name = header;
        if (header.length() < 200) {
            Matcher brackets = BRACKETS.matcher(header);
            Matcher trailing = TRAILING.matcher(header);
            if (brackets.matches()) {
                name = brackets.group(1);
                unit = unit.isEmpty() ? Objects.requireNonNullElse(brackets.group(2), brackets.group(3)) : unit;
            } else if (trailing.matches() && CellText.isUnit(trailing.group(2))) {
                name = trailing.group(1);
                unit = unit.isEmpty() ? trailing.group(2) : unit;
            }
        }
        return new TableColumn(index, header, name, unit.equals("-") ? "" : unit.strip());
    }

    /** What a setting would say to choose it: its name, or else its number. */
    public Object reference() {
        return name.isEmpty() ? (Object) (index + 1) : name;
    }

    /** As messages name it. */
    @Override
    public String toString() {
        return "column " + (index + 1) + (header.isEmpty() ? "" : " " + CellText.quote(header));
    }
}
