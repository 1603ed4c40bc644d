package groundswell.wallet.tx;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.wallet.Address;
import groundswell.wallet.AtomicFiles;
import groundswell.wallet.Failure;
import groundswell.wallet.FileLocks;
import groundswell.wallet.Sentences;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.web3j.crypto.Hash;

/** One file for each transaction, so that damage to one loses no other. See {@code docs/reference/data.md}. */
non-sealed class FolderJournal extends Journal {
    private static final int FORMAT = 1;
    private static final String REQUESTS = "requests";
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private record Stored(
            int format,
            String from,
            long nonce,
            String signed,
            String title,
            String purpose,
            String signedAt,
            long signedAfter,
            String genesis,
            Fate.State state,
            long block,
            boolean isFinal,
            String feeWei,
            String reason,
            String reporter) {
        static Stored of(Transaction tx) {
            Fate fate = tx.fate();
            return new Stored(
                    FORMAT,
                    tx.from().hex(),
                    tx.nonce(),
                    tx.signed(),
                    tx.title(),
                    tx.purpose(),
                    tx.signedAt().toString(),
                    tx.signedAfter(),
                    tx.genesis(),
                    fate.state(),
                    fate.block(),
                    fate.isFinal(),
                    fate.fee().units().toString(),
                    fate.reason(),
                    tx.reporter().name());
        }

        Transaction transaction() {
            Fate fate = new Fate(state, block, isFinal, Asset.ETH.units(new BigInteger(feeWei)), reason);
            return new Transaction(
                    Hash.sha3(signed),
                    new Address(from),
                    nonce,
                    signed,
                    title,
                    purpose,
                    Instant.parse(signedAt),
                    signedAfter,
                    genesis,
                    fate,
                    new Reporter(reporter));
        }
    }

    private final Path folder;

    /** The files that will not change again. */
    private final Map<Path, Transaction> closed = new ConcurrentHashMap<>();

    FolderJournal(Path folder) {
        this.folder = folder;
    }

    @Override
    Listing read() {
        List<Transaction> transactions = new ArrayList<>();
        List<Path> damaged = new ArrayList<>();
        files().forEach(file -> read(file).ifPresentOrElse(transactions::add, () -> damaged.add(file)));
        return new Listing(
                transactions.stream().sorted(Transaction.OLDEST_FIRST).toList(),
                damaged.stream().sorted().toList());
    }

    @Override
    void reread() {
        closed.clear();
    }

    @Override
    Transaction current(Transaction known) {
        return read(fileOf(known)).orElse(known);
    }

    @Override
    void put(Transaction transaction) {
        Path file = fileOf(transaction);
        write(file, Stored.of(transaction));
        closed.remove(file);
    }

    @Override
    <T> T holding(Address account, Supplier<T> work) {
        try {
            return FileLocks.holding(folder.resolve(account.hex() + ".lock"), work::get);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    @Override
    List<WalletRequest> requests(List<Path> damaged) {
        List<WalletRequest> requests = new ArrayList<>();
        filesIn(folder.resolve(REQUESTS))
                .forEach(file -> readRequest(file).ifPresentOrElse(requests::add, () -> damaged.add(file)));
        requests.sort(Comparator.comparing(WalletRequest::entry, Transaction.OLDEST_FIRST));
        return requests;
    }

    @Override
    WalletRequest current(WalletRequest known) {
        return readRequest(fileOf(known)).orElse(known);
    }

    @Override
    void put(WalletRequest request) {
        write(fileOf(request), WalletRequestFile.of(request));
    }

    List<Path> files() {
        return filesIn(folder);
    }

    private void write(Path file, Record stored) {
        try {
            AtomicFiles.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(stored));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Optional<WalletRequest> readRequest(Path file) {
        try {
            return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), WalletRequestFile.class))
                    .filter(stored -> stored.format() == WalletRequestFile.FORMAT)
                    .map(WalletRequestFile::request)
                    .filter(request -> fileOf(request).equals(file));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private Path fileOf(WalletRequest request) {
        return folder.resolve(REQUESTS).resolve(request.from().hex() + "-" + request.id() + ".json");
    }

    private List<Path> filesIn(Path place) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(place, "*.json")) {
            found.forEach(files::add);
        } catch (NoSuchFileException nothingSentYet) {
            return List.of();
        } catch (IOException e) {
            throw unusable(e);
        }
        return files;
    }

    private Optional<Transaction> read(Path file) {
        Optional<Transaction> found = Optional.ofNullable(closed.get(file)).or(() -> parse(file));
        found.filter(tx -> tx.fate().isFinal() && tx.reporter().equals(Reporter.DONE))
                .ifPresent(tx -> closed.put(file, tx));
        return found;
    }

    /** The name holds the account, the nonce and the hash, which makes it a checksum of all that must not change. */
    private Optional<Transaction> parse(Path file) {
        try {
            return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), Stored.class))
                    .filter(stored -> stored.format() == FORMAT)
                    .map(Stored::transaction)
                    .filter(transaction -> fileOf(transaction).equals(file));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private Path fileOf(Transaction transaction) {
        return folder.resolve(
                transaction.from().hex() + "-" + transaction.nonce() + "-" + transaction.hash() + ".json");
    }

    private Failure unusable(IOException cause) {
        return new Failure("CannotWrite", Sentences.text("error.CannotWrite.journal", folder), cause);
    }
}
