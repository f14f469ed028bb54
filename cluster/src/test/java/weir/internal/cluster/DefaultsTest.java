package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class DefaultsTest {
    @Test
    void executorsGetTheLaunchersOptionsAndThenTheUsers() {
        SparkConf given = new SparkConf(false).set(Defaults.JAVA_OPTIONS, "-XX:+UseParallelGC");
        assertThat(Defaults.addTo(given).get(Defaults.JAVA_OPTIONS))
                .contains("-XX:CompileCommand=")
                .doesNotContain("#", "\n")
                .endsWith(" -XX:+UseParallelGC");
    }
}
