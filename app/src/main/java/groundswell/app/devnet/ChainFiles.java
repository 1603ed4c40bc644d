package groundswell.app.devnet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import groundswell.app.store.JsonFile;
import groundswell.app.words.Words;
import groundswell.wallet.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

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

    Path log() {
        return folder.resolve("anvil.log");
    }

    Optional<Facts> facts() {
        return facts.read();
    }

    void save(Facts changed) {
        facts.write(changed);
    }

    /** Anvil rewrites its state in place, so a power cut can tear it. The copy from the last start then stands in. */
    void prepareState() throws IOException {
        Path backup = folder.resolve("chain.backup.json");
        if (isWhole(state())) {
            AtomicFiles.write(backup, Files.readAllBytes(state()));
        } else if (Files.exists(state())) {
            if (!isWhole(backup)) {
                throw Words.failure("DevnetDamaged");
            }
            Files.move(state(), folder.resolve("chain.damaged.json"), StandardCopyOption.REPLACE_EXISTING);
            Files.copy(backup, state());
        }
    }

    void erase() throws IOException {
        for (String name : List.of("devnet.json", "chain.json", "chain.backup.json", "chain.damaged.json")) {
            Files.deleteIfExists(folder.resolve(name));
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
