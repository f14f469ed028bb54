package weir.internal.scenarios.files;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the most recent results of slow work, while memory allows. Threads that want the same one wait for the first. */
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
        Slot slot;
        synchronized (slots) {
            slot = slots.computeIfAbsent(List.of(type, key), any -> new Slot());
        }
        return type.cast(slot.get(make));
    }

    private static final class Slot {
        private @Nullable SoftReference<Object> kept;

        synchronized Object get(Supplier<?> make) {
            Object value = kept == null ? null : kept.get();
            if (value == null) {
                value = make.get();
                kept = new SoftReference<>(value);
            }
            return value;
        }
    }
}
