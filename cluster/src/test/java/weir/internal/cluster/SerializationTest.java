package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;

class SerializationTest {
    @Test
    void aRelativePathKeepsTheSendersWorkingFolder() {
        Settings file = Settings.of("data/march.csv", Origin.of("--influent"));
        Settings received = Serialization.unpack(Serialization.pack(file), Settings.class);
        assertThat(received).isEqualTo(file);
        assertThat(received.origin())
                .isEqualTo(
                        new Origin("--influent", 0, Path.of("").toAbsolutePath().toString()));
    }
}
