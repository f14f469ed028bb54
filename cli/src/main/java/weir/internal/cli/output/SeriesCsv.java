package weir.internal.cli.output;

import java.io.IOException;
import java.io.Writer;
import weir.internal.simulator.Run;
import weir.internal.simulator.Time;
import weir.internal.simulator.Trace;
import weir.internal.simulator.settings.Words;

/** series.csv: the time in days, then every signal, at each sample of the run. */
final class SeriesCsv {
    private SeriesCsv() {}

    static void write(Run run, Writer to) throws IOException {
        Trace trace = run.trace();
        StringBuilder line = new StringBuilder("time");
        trace.signals().forEach(signal -> line.append(',').append(Csv.text(signal.name())));
        to.append(line).append('\n');
        for (int sample = 0; sample < trace.size(); sample++) {
            line.setLength(0);
            line.append(Words.number(Time.days(trace.millis(sample)), 12));
            for (int signal = 0; signal < trace.signals().size(); signal++) {
                Csv.number(trace.value(signal, sample), line.append(','));
            }
            to.append(line).append('\n');
        }
    }
}
