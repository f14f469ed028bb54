package weir.internal.cluster;

import java.util.Arrays;
import weir.internal.cli.Main;

/** The {@code weir} program as {@code spark-submit} starts it. */
public final class ClusterMain {
    private ClusterMain() {}

    public static void main(String[] args) {
        if (ClusterMain.class.getResource("/org/apache/spark/SparkContext.class") == null) {
            System.err.println("error: this jar needs Spark; start it as"
                    + " `spark-submit --master URL weir-cluster.jar run STUDY`, or use `weir` to run here");
            System.exit(2);
        }
        boolean debug = Arrays.asList(args).contains("--debug");
        System.exit(Main.execute(args, budget -> SparkExecutor.asSubmitted(debug)));
    }
}
