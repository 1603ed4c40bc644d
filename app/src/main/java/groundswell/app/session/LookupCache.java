package groundswell.app.session;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** Remembers what was found on the chain. What was not there is looked for again, but only after a minute. */
final class LookupCache<K, V> {
    private static final long PAUSE_NANOS = Duration.ofMinutes(1).toNanos();

    private record Answer<V>(Optional<V> found, long askedAt) {}

    private final Function<K, Optional<V>> find;
    private final LongSupplier nanoTime;
    private final Map<K, Answer<V>> answers = new ConcurrentHashMap<>();

    LookupCache(Function<K, Optional<V>> find, LongSupplier nanoTime) {
        this.find = find;
        this.nanoTime = nanoTime;
    }

    /** May ask the node. */
    Optional<V> get(K key) {
        long now = nanoTime.getAsLong();
        Answer<V> answer = answers.get(key);
        if (answer != null && (answer.found().isPresent() || now - answer.askedAt() < PAUSE_NANOS)) {
            return answer.found();
        }
        return offer(key, find.apply(key));
    }

    /** What was found already stays. */
    Optional<V> offer(K key, Optional<V> found) {
        return answers.merge(
                        key,
                        new Answer<>(found, nanoTime.getAsLong()),
                        (meanwhile, ours) -> meanwhile.found().isPresent() ? meanwhile : ours)
                .found();
    }

    void put(K key, V value) {
        answers.put(key, new Answer<>(Optional.of(value), nanoTime.getAsLong()));
    }

    void clear() {
        answers.clear();
    }
}
