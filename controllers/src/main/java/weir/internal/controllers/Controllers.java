package weir.internal.controllers;

import java.util.List;
import weir.internal.simulator.ControllerType;

/** The controllers that work on any plant. */
public final class Controllers {
    private Controllers() {}

    public static List<ControllerType> all() {
        return List.of(PiLoop.TYPE);
    }
}
