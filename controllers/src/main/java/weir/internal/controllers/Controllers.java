package weir.internal.controllers;

import java.util.List;
import java.util.stream.Stream;
import weir.internal.simulator.plant.ControllerType;

/** The controllers that work on any plant. */
public final class Controllers {
    private static final List<ControllerType> BUILT_IN = List.of(
            Pid.PI,
            Pid.PID,
            Ratio.TYPE,
            OnOff.TYPE,
            Timetable.TIMER,
            Timetable.SCHEDULE,
            Selector.TYPE,
            Measurement.TYPE);

    private Controllers() {}

    /** The built-in types, and the plug-ins that this class loader finds. */
    public static List<ControllerType> all(ClassLoader plugIns) {
        List<String> taken = BUILT_IN.stream().map(ControllerType::name).toList();
        return Stream.concat(BUILT_IN.stream(), PlugIns.find(plugIns, taken).stream())
                .toList();
    }
}
