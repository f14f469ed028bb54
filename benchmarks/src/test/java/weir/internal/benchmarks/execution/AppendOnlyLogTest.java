package weir.internal.benchmarks.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppendOnlyLogTest {
    @TempDir
    Path folder;

    @Test
    void aFileCutAtAnyByteKeepsItsWholeEntriesAndTakesMore() throws IOException {
        Path file = folder.resolve("journal");
        List<Long> ends = new ArrayList<>();
        try (AppendOnlyLog log = new AppendOnlyLog(file, false)) {
            for (byte i = 0; i < 3; i++) {
                log.append("key" + i, new byte[] {i, i});
                ends.add(Files.size(file));
            }
        }
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            try (AppendOnlyLog log = new AppendOnlyLog(file, true)) {
                log.append("more", new byte[] {9});
            }
            int cut = length;
            try (AppendOnlyLog log = new AppendOnlyLog(file, true)) {
                assertThat(log.earlierKeys())
                        .hasSize(1
                                + (int) ends.stream().filter(end -> end <= cut).count());
                assertThat(log.earlier("more").orElseThrow()).containsExactly(9);
            }
        }
    }

    @Test
    void aDamagedEntryIsNotBelieved() throws IOException {
        Path file = folder.resolve("journal");
        try (AppendOnlyLog log = new AppendOnlyLog(file, false)) {
            log.append("sound", new byte[] {1});
            log.append("damaged", new byte[] {2});
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 1] = 3;
        Files.write(file, bytes);
        try (AppendOnlyLog log = new AppendOnlyLog(file, true)) {
            assertThat(log.earlierKeys()).containsExactly("sound");
        }
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("journal"), "weir journal 3\nentries");
        assertThatThrownBy(() -> new AppendOnlyLog(file, true)).hasMessageContaining("format 3, from a newer Weir");
        assertThat(file).hasContent("weir journal 3\nentries");
    }

    @Test
    void twoStudiesCannotShareAFile() throws IOException {
        try (AppendOnlyLog first = new AppendOnlyLog(folder.resolve("journal"), false)) {
            first.append("key", new byte[0]);
            assertThatThrownBy(() -> new AppendOnlyLog(folder.resolve("journal"), true))
                    .hasMessageContaining("still running");
        }
    }
}
