package org.pauliscope.cache;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Remembers the few values that were used last. Safe to share between threads. */
@API(status = INTERNAL)
public final class LruCache<K, V> {
    private final int capacity;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    public LruCache(int capacity) {
        this.capacity = capacity;
    }

    public synchronized @Nullable V get(K key) {
        return values.get(key);
    }

    public synchronized V put(K key, V value) {
        values.put(key, value);
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }

    /** For values that are quick to make, since the cache is locked meanwhile. */
    public synchronized V computeIfAbsent(K key, Supplier<V> maker) {
        V known = get(key);
        return known != null ? known : put(key, maker.get());
    }

    public synchronized void keepOnly(Predicate<K> wanted) {
        values.keySet().removeIf(wanted.negate());
    }
}
