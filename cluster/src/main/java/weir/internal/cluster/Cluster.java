package weir.internal.cluster;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.logging.log4j.Level;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.BadInputException;
import weir.internal.simulator.SimulationException;

/**
 * A study's Spark context. It is started when first needed, so that a mistake in the scenario is found at once and
 * takes no cores from others. Where Spark would wait for ever, this gives up and says why.
 */
final class Cluster implements AutoCloseable {
    static final String LOG_LEVEL = "spark.log.level";

    /** How long to wait for the master, and how long to go without any executor. */
    static final String TIMEOUT = "spark.weir.timeout";

    private static final String MORE = "--conf " + TIMEOUT + "=10min waits longer";
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final SparkConf settings;
    private final Consumer<String> messages;
    private final String master;
    private final Duration timeout;
    private @Nullable JavaSparkContext context;
    private long lastSeen;
    private boolean everSeen;
    private volatile boolean closing;

    /** @throws BadInputException if the master is plainly not there */
    Cluster(SparkConf given, Consumer<String> messages) {
        settings = SparkDefaults.addTo(given);
        this.messages = messages;
        master = settings.get("spark.master", "");
        timeout = timeout(settings);
        MasterPortCheck.check(master);
    }

    private static Duration timeout(SparkConf settings) {
        try {
            long millis = settings.getTimeAsMs(TIMEOUT, "120s");
            if (millis >= 1000) {
                return Duration.ofMillis(millis);
            }
        } catch (NumberFormatException e) {
            // Refused below.
        }
        throw new BadInputException(
                TIMEOUT + " is '" + settings.get(TIMEOUT) + "'; it must be a time of 1s or more, such as 90s or 10min");
    }

    /** How many there are now; executors may come and go. */
    int cores() {
        return use(JavaSparkContext::defaultParallelism);
    }

    <T> T use(Function<JavaSparkContext, T> work) {
        JavaSparkContext spark = context();
        try {
            return work.apply(spark);
        } catch (RuntimeException e) {
            throw spark.sc().isStopped() ? failed(e) : e;
        }
    }

    /**
     * Whether there is an executor.
     *
     * @throws SimulationException if there has been none for too long
     */
    boolean checkExecutors() {
        // The driver is listed among them.
        if (use(spark -> spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1)) {
            lastSeen = System.nanoTime();
            everSeen = true;
            return true;
        }
        if (context().sc().isStopped()) {
            throw failed(new IllegalStateException("the master ended the application"));
        }
        if (Duration.ofNanos(System.nanoTime() - lastSeen).compareTo(timeout) > 0) {
            String wait = " for " + timeout.toSeconds() + " s";
            throw everSeen
                    ? failed(new TimeoutException("it has had no executor" + wait))
                    : new SimulationException("Spark at " + master + " gave no executor" + wait
                            + "; check that it has workers with free cores and memory (" + MORE + ")");
        }
        return false;
    }

    /** The end of a study that the cluster could not finish. */
    SimulationException failed(Throwable cause) {
        // Ctrl-C stops Spark too. That is no failure, and must not leave a result that says so.
        while (shuttingDown()) {
            LockSupport.park();
        }
        SimulationException failure = new SimulationException("Spark at " + master + " could not go on: "
                + reason(cause) + ". To go on, repeat the command with --resume, and --out naming its folder");
        failure.initCause(cause);
        return failure;
    }

    private JavaSparkContext context() {
        if (context == null) {
            JavaSparkContext started = start();
            context = started;
            started.sc().addSparkListener(new ExecutorLossListener());
            lastSeen = System.nanoTime();
            // The first tasks are cut to suit the cores. With dynamic allocation there are none until tasks wait.
            while (!settings.getBoolean("spark.dynamicAllocation.enabled", false) && !checkExecutors()) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            messages.accept(
                    "Running on Spark at " + master + ", as " + started.sc().applicationId());
        }
        return context;
    }

    private JavaSparkContext start() {
        FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> {
            if (settings.contains(LOG_LEVEL)) {
                // The context would set it only after its first lines. Spark's logging must have read its own
                // settings by then, or it would do so later, over this.
                settings.initializeLogIfNecessary(false, true);
                Utils.setLogLevel(Level.toLevel(settings.get(LOG_LEVEL)));
            }
            return new JavaSparkContext(settings);
        });
        Thread thread = new Thread(starting, "weir-spark-start");
        thread.setDaemon(true);
        thread.start();
        try {
            return starting.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new BadInputException(
                    "the Spark master at " + master + " did not take the study within " + timeout.toSeconds()
                            + " s; check --master, and that it runs the same Spark as spark-submit (" + MORE + ")",
                    e);
        } catch (ExecutionException e) {
            throw new BadInputException(
                    "cannot start Spark at " + master + ": " + reason(e.getCause() == null ? e : e.getCause())
                            + " (--debug shows Spark's log)",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        }
    }

    /** Spark's messages go on with stack traces. */
    private static String reason(Throwable cause) {
        String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
        return message.lines().findFirst().orElse("").replaceFirst("[.:\\s]+$", "");
    }

    private static boolean shuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    @Override
    public void close() {
        closing = true;
        if (context != null) {
            context.stop();
        }
    }

    private final class ExecutorLossListener extends SparkListener {
        private final Set<String> told = ConcurrentHashMap.newKeySet();

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
            // Dynamic allocation gives back idle executors.
            boolean wanted = event.reason().contains("killed by driver");
            if (!wanted && !closing && !shuttingDown() && told.add(event.executorId())) {
                messages.accept("warning: executor " + event.executorId()
                        + " was lost; its unfinished tasks will be done again");
            }
        }
    }
}
