package example;

import java.util.List;
import weir.plugin.Controller;
import weir.plugin.Sample;

/** A PI that acts more gently while the error is within a gap, so that noise moves the actuator less. */
public final class GapPi implements Controller {
    @Override
    public String type() {
        return "gap-pi";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                new Setting("gain", 1, "", "output per unit of error"),
                new Setting("integral_time", 0.01, "d", "Ti"),
                new Setting("gap", 0, "", "errors up to this size count for less"),
                new Setting("gap_share", 0.5, "", "how much they count"));
    }

    @Override
    public int memorySize() {
        return 1;
    }

    @Override
    public double output(Sample sample) {
        double error = sample.setpoint() - sample.measurement();
        double gap = sample.setting("gap");
        error -= (1 - sample.setting("gap_share")) * Math.max(-gap, Math.min(gap, error));

        double[] memory = sample.memory();
        double before = sample.first() ? error : memory[0];
        memory[0] = error;

        // Each change is added to the output in force, so the loop starts without a bump and cannot wind up.
        double change = error - before + before * sample.periodDays() / sample.setting("integral_time");
        return sample.lastOutput() + sample.setting("gain") * change;
    }
}
