package weir.internal.perf;

import java.io.IOException;

/** One group of figures. Add it to {@link Perf}. */
public interface PerfGroup {
    /** The word that selects it on the command line. */
    String name();

    void measure(PerfContext context) throws IOException;
}
