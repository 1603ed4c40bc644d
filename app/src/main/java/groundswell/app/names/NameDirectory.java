package groundswell.app.names;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.Node;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One chain's verified names, remembered for a while. Any thread may use it. On a chain without names it asks nothing. */
public final class NameDirectory implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(NameDirectory.class.getName());
    private static final Duration GOOD_FOR = Duration.ofMinutes(10);
    private static final Duration AFTER_A_FAILURE = Duration.ofMinutes(1);
    private static final int AT_ONCE = 20;
    private static final int MOST_WAITING = 200;

    private record Entry(Optional<String> name, Instant until) {}

    private final Node node;
    private final Optional<NameService> service;
    private final InstantSource clock;
    private final Map<Address, Entry> entries = new ConcurrentHashMap<>();
    private final Set<Address> waiting = ConcurrentHashMap.newKeySet();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Its one task takes all that wait, so no second one has to queue. */
    private final ThreadPoolExecutor worker = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(1),
            NameDirectory::daemon,
            new ThreadPoolExecutor.DiscardPolicy());

    public NameDirectory(Node node, Optional<NameService> service, InstantSource clock) {
        this.node = node;
        this.service = service;
        this.clock = clock;
    }

    /** As it is to be shown. It asks nobody. */
    public Optional<String> known(Address account) {
        return Optional.ofNullable(entries.get(account))
                .flatMap(Entry::name)
                .map(name -> NameRules.shown(name, account));
    }

    /** The same, but has it looked up in the background if that is due. */
    public Optional<String> request(Address account) {
        if (isDue(account) && waiting.size() < MOST_WAITING && waiting.add(account)) {
            worker.execute(this::lookUpWaiting);
        }
        return known(account);
    }

    /** Blocks. A name is a nicety, so a failure only leaves the address bare. */
    public void lookUp(List<Address> accounts) {
        lookUp(node, accounts);
    }

    /** The address that a typed name stands for now. Blocks. */
    public Address resolve(String typed) {
        NameService present = service.orElseThrow(NameDirectory::noNames);
        String name = NameRules.parse(typed, present);
        return new NameResolver(node, present)
                .addressOf(name)
                .orElseThrow(() -> Words.refusal("BadAddress.nameUnknown", name));
    }

    public static Refusal noNames() {
        return Words.refusal("BadAddress.noNames");
    }

    /** It is called on any thread, after a name has come or gone. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private boolean isDue(Address account) {
        Entry entry = entries.get(account);
        return service.isPresent() && (entry == null || clock.instant().isAfter(entry.until()));
    }

    private void lookUpWaiting() {
        while (!waiting.isEmpty() && !worker.isShutdown()) {
            List<Address> some = waiting.stream().limit(AT_ONCE).toList();
            try {
                lookUp(node.inBackground(), some);
            } catch (CancellationException closed) {
                return;
            }
            some.forEach(waiting::remove);
        }
    }

    private void lookUp(Node through, List<Address> accounts) {
        List<Address> due = accounts.stream().distinct().filter(this::isDue).toList();
        if (due.isEmpty()) {
            return;
        }
        Map<Address, String> found = Map.of();
        Duration lasts = GOOD_FOR;
        try {
            found = new NameResolver(through, service.orElseThrow()).namesOf(due);
        } catch (Failure failure) {
            LOG.log(Level.FINE, "Names could not be read", failure);
            lasts = AFTER_A_FAILURE;
        }
        boolean hasChanged = false;
        for (Address account : due) {
            Optional<String> before = known(account);
            entries.put(
                    account,
                    new Entry(
                            Optional.ofNullable(found.get(account)),
                            clock.instant().plus(lasts)));
            hasChanged |= !known(account).equals(before);
        }
        if (hasChanged) {
            listeners.forEach(Runnable::run);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "names");
        thread.setDaemon(true);
        return thread;
    }
}
