package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weir.internal.core.SharedData;

/** What Weir says about itself is true. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    static Set<String> commands() {
        return Main.withEveryCommand().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theHelpOfEachCommandEndsWithAnExampleThatItAccepts(String command) {
        String help = printed(command, "--help");
        assertThat(help).containsPattern("\nExamples?:");
        Matcher example = Pattern.compile("weir (" + command + "\\b[^>|<)\r\n]*)")
                .matcher(help.substring(help.indexOf("\nExample")));
        assertThat(example.find()).isTrue();
        String[] words = WORD.matcher(example.group(1))
                .results()
                .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                .toArray(String[]::new);
        assertThat(Main.withEveryCommand()
                        .parseArgs(words)
                        .subcommand()
                        .commandSpec()
                        .name())
                .isEqualTo(command);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void thePageOfCommandsHasEachWithAllItsFlags(String command) {
        String[] flags = Main.withEveryCommand().getSubcommands().get(command).getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toArray(String[]::new);

        assertThat(SharedData.checkout().resolve("docs/commands.md"))
                .content(StandardCharsets.UTF_8)
                .contains("weir " + command)
                .contains(flags);
    }

    @Test
    void theScenarioReferenceIsCurrent() {
        Path page = Path.of(System.getProperty("weir.root"), "docs", "scenario-reference.md");
        assertThat(page)
                .content(StandardCharsets.UTF_8)
                .withFailMessage("it is out of date; run ./weir schema --markdown > docs/scenario-reference.md")
                .isEqualToNormalizingNewlines(printed("schema", "--markdown"));
    }

    private static String printed(String... arguments) {
        StringWriter out = new StringWriter();
        assertThat(Main.execute(arguments, new PrintWriter(out), new PrintWriter(out)))
                .isZero();
        return out.toString();
    }
}
