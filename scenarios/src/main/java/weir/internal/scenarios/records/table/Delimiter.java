package weir.internal.scenarios.records.table;

/** What separates the cells of a text file. */
enum Delimiter {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas"),
    SPACES(' ', "spaces");

    final char character;
    final String plural;

    Delimiter(char character, String plural) {
        this.character = character;
        this.plural = plural;
    }
}
