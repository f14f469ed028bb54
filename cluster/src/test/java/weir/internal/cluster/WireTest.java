package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import weir.internal.simulator.settings.Origin;
import weir.internal.simulator.settings.Settings;

class WireTest {
    @Test
    void aRelativePathKeepsTheSendersWorkingFolder() {
        Settings file = Settings.of("data/march.csv", Origin.of("--influent"));
        Settings received = Wire.unpack(Wire.pack(file), Settings.class);
        assertThat(received).isEqualTo(file);
        assertThat(received.origin())
                .isEqualTo(
                        new Origin("--influent", 0, Path.of("").toAbsolutePath().toString()));
    }
}
