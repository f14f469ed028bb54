package weir.internal.controllers.instruments;

import java.util.Locale;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/** The sensor classes of BSM1 (Alex et al. 2008). Each divisor turns a 90 % response time into a time constant. */
public enum SensorClass {
    IDEAL(0, 1, 0),
    A(2, 1 / 3.89, 0),
    B0(8, 10 / 11.7724, 0),
    B1(8, 10 / 11.7724, 5),
    C0(8, 20 / 11.7724, 0),
    C1(8, 20 / 11.7724, 5),
    /** A batch analyser, which reports each sample when it takes the next. */
    D(0, 1, 30);

    private final int lags;
    private final double timeConstantMinutes;
    private final int sampleMinutes;

    SensorClass(int lags, double timeConstantMinutes, int sampleMinutes) {
        this.lags = lags;
        this.timeConstantMinutes = timeConstantMinutes;
        this.sampleMinutes = sampleMinutes;
    }

    public static SensorClass of(Settings sensor) {
        return valueOf(sensor.text("class").toUpperCase(Locale.ROOT));
    }

    Lags lags() {
        return new Lags(lags, timeConstantMinutes * Time.days(Time.MINUTE));
    }

    /** 0 for a continuous sensor. */
    public long periodMillis() {
        return sampleMinutes * Time.MINUTE;
    }
}
