package groundswell.app.devnet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import groundswell.app.store.JsonFile;
import groundswell.app.words.Words;
import groundswell.wallet.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the devnet keeps between runs: anvil's state, and our own facts about it. */
final class ChainFiles {
    /**
     * Written once the chain is set up.
     *
     * @param skippedSeconds how far the chain's clock is ahead of the computer's
     * @param filled whether the demo content is all there
     */
    record Facts(long genesis, long skippedSeconds, String token, List<String> contracts, boolean filled) {
        Facts withSkipped(long seconds) {
            return new Facts(genesis, seconds, token, contracts, filled);
        }

        /** Those that are listed keep their places. */
        Facts withContracts(List<String> more) {
            List<String> all =
                    Stream.concat(contracts.stream(), more.stream()).distinct().toList();
            return new Facts(genesis, skippedSeconds, token, all, filled);
        }

        Facts asFilled() {
            return new Facts(genesis, skippedSeconds, token, contracts, true);
        }
    }

    private final Path folder;
    private final JsonFile<Facts> facts;

    ChainFiles(Path folder) {
        this.folder = folder;
        this.facts = new JsonFile<>(folder.resolve("devnet.json"), Facts.class, 1);
    }

    Path state() {
        return folder.resolve("chain.json");
    }

    /** Anvil writes this as it ends, unless it is killed. It also has what other programs changed without a block. */
    Path stateAtExit() {
        return folder.resolve("chain.exit.json");
    }

    /** Whether the saved chain is known to end in this block. */
    boolean holds(String head) throws IOException {
        return Files.exists(savedHead()) && Arrays.equals(Files.readAllBytes(savedHead()), head.getBytes(US_ASCII));
    }

    /** Not flushed: it is noted anew at every start, and a torn note costs one save. */
    void noteSaved(String head) throws IOException {
        Files.writeString(savedHead(), head);
    }

    void saveState(InputStream json, String head) throws IOException {
        AtomicFiles.write(state(), json);
        noteSaved(head);
    }

    /** For when anvil has ended and nobody is saving. Takes its last state if that is whole, and tidies up. */
    void settle() throws IOException {
        if (isWhole(stateAtExit())) {
            AtomicFiles.replace(state(), stateAtExit());
        }
        Files.deleteIfExists(stateAtExit());
        Files.deleteIfExists(savedHead());
        AtomicFiles.dropDrafts(folder);
    }

    Path log() {
        return folder.resolve("anvil.log");
    }

    Optional<Facts> facts() {
        return facts.read();
    }

    void save(Facts changed) {
        facts.write(changed);
    }

    /** Version 0.1.0 let anvil write the state in place, so it may be torn. The copy from the last start stands in. */
    void prepareState() throws IOException {
        Path backup = folder.resolve("chain.backup.json");
        if (isWhole(state())) {
            copy(state(), backup);
        } else if (Files.exists(state())) {
            if (!isWhole(backup)) {
                throw Words.failure("DevnetDamaged");
            }
            Files.move(state(), folder.resolve("chain.damaged.json"), StandardCopyOption.REPLACE_EXISTING);
            copy(backup, state());
        }
    }

    void erase() throws IOException {
        for (String name : List.of("devnet.json", "chain.json", "chain.backup.json", "chain.damaged.json")) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    private Path savedHead() {
        return folder.resolve("chain.head");
    }

    private static void copy(Path from, Path to) throws IOException {
        try (InputStream content = Files.newInputStream(from)) {
            AtomicFiles.write(to, content);
        }
    }

    private static boolean isWhole(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
            return parser.nextToken() == JsonToken.START_OBJECT
                    && parser.skipChildren().nextToken() == null;
        } catch (JsonProcessingException torn) {
            return false;
        }
    }
}
