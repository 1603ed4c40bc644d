package groundswell.app.devnet;

import groundswell.app.funding.Chain;
import groundswell.app.store.JsonFile;
import groundswell.app.store.Locks;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The one anvil of a data folder. A window and any number of commands use it together: the first to come starts it,
 * and the last to leave stops it. One that a crash left behind has no living user, and is stopped by the next to come.
 */
final class SharedAnvil {
    /** A new chain begins this long ago, so that the demo's campaigns can have a real past. */
    static final Duration PAST = Duration.ofDays(230);

    private static final Logger LOG = Logger.getLogger(SharedAnvil.class.getName());

    private record Running(Anvil anvil, List<ProcessIdentity> users) {}

    private final Path lock;
    private final Path runningFile;
    private final JsonFile<Running> running;
    private final ChainFiles files;
    private final ChainSaver saver;
    private final ProcessIdentity me = ProcessIdentity.of(ProcessHandle.current());
    private final Thread onExit = new Thread(this::leave, "devnet-exit");
    private boolean joined;
    private volatile Optional<Anvil> spawned = Optional.empty();

    SharedAnvil(Path folder) {
        this.lock = folder.resolve("devnet.lock");
        this.runningFile = folder.resolve("running.json");
        this.running = new JsonFile<>(runningFile, Running.class, 1);
        this.files = new ChainFiles(folder);
        this.saver = new ChainSaver(folder, files);
    }

    /** With {@code erase}, the chain is made anew, for its other users too. */
    synchronized Anvil join(boolean erase) {
        // Before anvil exists. An exit during the start then waits for this method, and leaves.
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            Anvil anvil = enter(erase);
            joined = true;
            saver.keepSaving(() -> running.read().map(Running::anvil));
            return anvil;
        } finally {
            if (!joined) {
                unhook();
            }
        }
    }

    private Anvil enter(boolean erase) {
        return Locks.holding(lock, () -> {
            Optional<Running> found = running.read();
            List<ProcessIdentity> users = livingUsers(found);
            boolean inUse = !users.isEmpty();
            users.add(me);
            if (inUse && !erase && found.orElseThrow().anvil().isRunning()) {
                // An earlier release may have started it.
                if (facts().contracts().size() < SampleAccountDriver.COMMON_CONTRACTS) {
                    addMissingContracts(found.get().anvil());
                }
                running.write(new Running(found.get().anvil(), users));
                return found.get().anvil();
            }
            // Others keep talking to the port that they know.
            return restart(found, inUse ? found.orElseThrow().anvil().port() : Anvil.freePort(), users, erase);
        });
    }

    /** Starts anvil again on its port, if it has died or the chain is to be erased. Does nothing after leaving. */
    synchronized void renew(int port, boolean erase) {
        if (!joined) {
            return;
        }
        Locks.holding(lock, () -> {
            Optional<Running> found = running.read();
            return found.map(Running::anvil)
                            .filter(anvil -> !erase && anvil.isRunning())
                            .isPresent()
                    ? found.get().anvil()
                    : restart(found, port, livingUsers(found), erase);
        });
    }

    // Synchronized so that the exit waits for a leave that is under way.
    synchronized void leave() {
        if (joined) {
            joined = false;
            saver.stop();
            // An interrupted thread can neither lock a file nor wait, and a cancelled task closes its session on one.
            CompletableFuture<Void> done = CompletableFuture.runAsync(this::signOut, task -> new Thread(task).start());
            try {
                done.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof Failure failure ? failure : e;
            }
            unhook();
        }
    }

    private void unhook() {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook runs anyway, and finds nothing left to do.
        }
    }

    private void signOut() {
        Locks.holding(lock, () -> {
            Optional<Running> found = running.read();
            List<ProcessIdentity> users = livingUsers(found);
            // If the folder was deleted meanwhile, nobody else knows of our anvil, and it would write there for ever.
            spawned.filter(anvil -> !found.map(Running::anvil).equals(Optional.of(anvil)))
                    .ifPresent(Anvil::stop);
            users.stream().filter(user -> user.pid() == me.pid()).findFirst().ifPresent(users::remove);
            if (found.isPresent() && users.isEmpty()) {
                saver.excluding(() -> {
                    retire(found.get().anvil());
                    files.settle();
                    return users;
                });
                Files.deleteIfExists(runningFile);
            } else if (found.isPresent()) {
                saver.saveIfPossible(found.get().anvil());
                running.write(new Running(found.get().anvil(), users));
            }
            return users;
        });
    }

    void save(Anvil anvil) {
        saver.save(anvil);
    }

    ChainFiles.Facts facts() {
        return files.facts().orElseThrow(() -> Words.failure("DevnetDamaged"));
    }

    void update(UnaryOperator<ChainFiles.Facts> change) {
        Locks.holding(lock, () -> {
            ChainFiles.Facts changed = change.apply(facts());
            files.save(changed);
            return changed;
        });
    }

    /** Notes how far the chain's clock is ahead, because anvil forgets that when it reloads its state. */
    static ChainFiles.Facts withClockOf(Node node, ChainFiles.Facts facts) {
        long ahead = Duration.between(Instant.now(), node.now()).toSeconds();
        // Each reading is off by up to a second, which must not add up over many restarts.
        return ahead > facts.skippedSeconds() + 2 ? facts.withSkipped(ahead) : facts;
    }

    private Anvil restart(Optional<Running> old, int port, List<ProcessIdentity> users, boolean erase) {
        return saver.excluding(() -> {
            old.map(Running::anvil).ifPresent(erase ? Anvil::stop : this::retire);
            files.settle();
            return start(port, users, erase);
        });
    }

    private Anvil start(int port, List<ProcessIdentity> users, boolean erase) throws IOException {
        Optional<ChainFiles.Facts> facts =
                erase ? Optional.empty() : files.facts().filter(found -> Files.exists(files.state()));
        if (facts.isEmpty()) {
            files.erase();
        }
        files.prepareState();
        Instant genesis = facts.map(found -> Instant.ofEpochSecond(found.genesis()))
                .orElseGet(() -> Instant.now().minus(PAST));
        Anvil anvil = Anvil.spawn(port, files, genesis);
        spawned = Optional.of(anvil);
        try {
            running.write(new Running(anvil, users));
            if (!anvil.awaitReady()) {
                throw Words.failure("DevnetDidNotStart", files.log());
            }
            resume(anvil, facts, genesis);
            return anvil;
        } catch (IOException | RuntimeException e) {
            anvil.stop();
            // It may never have had the saved chain.
            Files.deleteIfExists(files.stateAtExit());
            Files.deleteIfExists(runningFile);
            throw e;
        }
    }

    private void resume(Anvil anvil, Optional<ChainFiles.Facts> found, Instant genesis) throws IOException {
        Node node = anvil.node();
        SampleAccountDriver driver = new SampleAccountDriver(Chain.through(node, Devnet.CHAIN_ID));
        // Without a block, anvil was killed before it first saved the chain that the facts describe.
        Optional<ChainFiles.Facts> facts = found.filter(any -> node.head().number() > 0);
        if (facts.isEmpty()) {
            driver.setClock(genesis.plusSeconds(1));
            facts = Optional.of(driver.setUp(genesis));
            saver.save(anvil);
            files.save(facts.get());
        } else {
            files.noteSaved(node.head().hash());
            // At the last block's time, which leaves an unused chain its past for the samples.
            driver.setClock(node.head().time());
            addMissingContracts(anvil);
        }
        Instant now = Instant.now().plusSeconds(facts.get().skippedSeconds());
        Instant lastBlock = node.head().time();
        driver.setClock(now.isAfter(lastBlock) ? now : lastBlock);
    }

    /**
     * Gives a chain that an earlier release made the newer versions. It goes by the chain and not by the facts, so that
     * whatever a crash left undone is done at the next start.
     */
    private void addMissingContracts(Anvil anvil) {
        Chain chain = Chain.through(anvil.node(), Devnet.CHAIN_ID);
        ChainFiles.Facts facts = facts();
        try {
            Asset token = chain.tokens().describe(new Address(facts.token()));
            ChainFiles.Facts complete = facts.withContracts(new SampleAccountDriver(chain).deployMissing(token));
            saver.save(anvil);
            if (!complete.equals(facts)) {
                files.save(complete);
            }
        } catch (Refusal refusal) {
            // Another program may have emptied the faucet. What is on the chain must stay within reach.
            LOG.log(Level.WARNING, "The devnet did not get its missing contracts", refusal);
        }
    }

    private void retire(Anvil anvil) {
        try {
            if (anvil.isRunning()) {
                files.facts().map(facts -> withClockOf(anvil.node(), facts)).ifPresent(files::save);
            }
        } catch (NodeFailure alreadyGoing) {
            // Ctrl+C reaches anvil too. Our own time skips were noted when they were made.
        } finally {
            saver.saveIfPossible(anvil);
            anvil.stop();
        }
    }

    private static List<ProcessIdentity> livingUsers(Optional<Running> found) {
        List<ProcessIdentity> users = new ArrayList<>(found.map(Running::users).orElse(List.of()));
        users.removeIf(user -> user.running().isEmpty());
        return users;
    }
}
