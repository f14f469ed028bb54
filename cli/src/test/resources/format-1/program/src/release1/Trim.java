package release1;

import java.util.List;
import weir.plugin.Controller;
import weir.plugin.Sample;

/** Integral control on a smoothed error. It calls every method of release 1's plug-in interface. */
public final class Trim implements Controller {
    @Override
    public String type() {
        return "trim";
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting("rate", 1000, "1/d", "change of output a day, per unit of error"));
    }

    @Override
    public int memorySize() {
        return 1;
    }

    @Override
    public double output(Sample sample) {
        double error = sample.setpoint() - sample.measurement();
        double[] memory = sample.memory();
        memory[0] = sample.first() ? error : 0.9 * memory[0] + 0.1 * error;
        sample.move("settler.wastage", 0.02 * sample.read("influent.Q") + sample.days());
        double output = sample.lastOutput() + sample.setting("rate") * memory[0] * sample.periodDays();
        return Math.max(sample.min(), Math.min(sample.max(), output));
    }
}
