package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkDefaultsTest {
    @Test
    void executorsGetTheLaunchersOptionsAndThenTheUsers() {
        SparkConf given = new SparkConf(false).set(SparkDefaults.JAVA_OPTIONS, "-XX:+UseParallelGC");
        assertThat(SparkDefaults.addTo(given).get(SparkDefaults.JAVA_OPTIONS))
                .contains("-XX:CompileCommand=")
                .doesNotContain("#", "\n")
                .endsWith(" -XX:+UseParallelGC");
    }
}
