package weir.internal.controllers;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.BadInputException;
import weir.internal.simulator.plant.ControllerType;
import weir.plugin.Controller;

/** Finds users' own control laws, and checks what they declare. */
final class PlugIns {
    private static final int MAX_MEMORY = 10_000;
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*");

    private PlugIns() {}

    /** @param taken the names of the built-in types */
    static List<ControllerType> find(ClassLoader loader, Collection<String> taken) {
        Set<String> names = new HashSet<>(taken);
        List<ControllerType> types = new ArrayList<>();
        try {
            for (Controller controller : ServiceLoader.load(Controller.class, loader)) {
                types.add(type(controller, names));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "a plug-in could not be loaded: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        }
        return types;
    }

    private static ControllerType type(Controller controller, Set<String> taken) {
        try {
            check(controller, taken);
            return PlugInLaw.type(controller);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw refuse(controller, "it failed to describe itself: " + e);
        }
    }

    private static void check(Controller controller, Set<String> types) {
        claim(controller, "type", controller.type(), types);
        Set<String> keys = new HashSet<>(List.of("name", "type"));
        PlugInLaw.KEYS.forEach(key -> keys.add(key.name()));
        OutputStage.KEYS.forEach(key -> keys.add(key.name()));
        controller.settings().forEach(setting -> claim(controller, "setting", setting.name(), keys));
        if (controller.memorySize() < 0 || controller.memorySize() > MAX_MEMORY) {
            throw refuse(controller, "memorySize is " + controller.memorySize() + "; it must be 0 to " + MAX_MEMORY);
        }
        for (Field field : controller.getClass().getDeclaredFields()) {
            if (!field.isSynthetic() && !Modifier.isFinal(field.getModifiers())) {
                throw refuse(
                        controller,
                        "its field '" + field.getName() + "' is not final. One instance serves all runs at once;"
                                + " keep what changes in Sample.memory()");
            }
        }
    }

    private static void claim(Controller controller, String what, @Nullable String name, Set<String> taken) {
        if (name == null || !WORD.matcher(name).matches()) {
            throw refuse(controller, "the " + what + " '" + name + "' must be a word of letters, digits, _ and -");
        }
        if (!taken.add(name)) {
            throw refuse(controller, "there is already a " + what + " named '" + name + "'");
        }
    }

    private static BadInputException refuse(Controller controller, String problem) {
        return new BadInputException("plug-in " + controller.getClass().getName() + ": " + problem);
    }
}
