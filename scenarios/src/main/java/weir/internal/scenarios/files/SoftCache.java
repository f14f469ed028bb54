package weir.internal.scenarios.files;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache of the most recent results of slow work, which the garbage collector may empty. Threads that want the same
 * result wait for the first to compute it.
 */
public final class SoftCache {
    private final Map<Object, Slot> slots;

    public SoftCache(int capacity) {
        slots = new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Object, Slot> eldest) {
                return size() > capacity;
            }
        };
    }

    public <T> T get(Object key, Class<T> type, Supplier<T> make) {
        return get(key, type, any -> true, make);
    }

    /** @param current whether a kept result still holds; one that does not is replaced */
    public <T> T get(Object key, Class<T> type, Predicate<T> current, Supplier<T> make) {
        Slot slot;
        synchronized (slots) {
            slot = slots.computeIfAbsent(List.of(type, key), any -> new Slot());
        }
        return type.cast(slot.get(kept -> current.test(type.cast(kept)), make));
    }

    private static final class Slot {
        private @Nullable SoftReference<Object> kept;

        synchronized Object get(Predicate<Object> current, Supplier<?> make) {
            Object value = kept == null ? null : kept.get();
            if (value == null || !current.test(value)) {
                value = make.get();
                kept = new SoftReference<>(value);
            }
            return value;
        }
    }
}
