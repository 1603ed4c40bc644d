package groundswell.bench;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.contracts.Cover;
import groundswell.contracts.Create2;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/**
 * Chains that real transactions have filled, on the common contract for campaigns in ETH. Each is made once and kept
 * under {@code target}; what a benchmark then does to it is not saved. They begin ten days before they are made.
 */
final class SeededChain {
    static final Fund FUND = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH);
    static final Fund ROUNDS = Funds.common(Fund.Kind.ROUNDS, Asset.ETH);
    static final int PLEDGES_A_BATCH = 500;
    static final int PLEDGES = 100_000;
    static final int PLEDGES_A_BLOCK = 100;
    /** Of the one campaign with pledges, which lie in the blocks right after it. */
    static final long LAUNCH_BLOCK = 2;

    private static final int PLEDGES_A_BACKER = 10;
    private static final int LAUNCHES_A_BLOCK = 50;
    private static final long SECONDS_A_BLOCK = 600;
    // After this its campaigns would soon end.
    private static final Duration SHELF_LIFE = Duration.ofDays(60);
    private static final List<String> THINGS =
            List.of("Mural", "Garden", "Library", "Bridge", "Album", "Bakery", "Film");
    private static final List<String> PLACES = List.of("Lisbon", "Nairobi", "Osaka", "Quito", "Tartu");

    @FunctionalInterface
    private interface Script {
        void play(SeededChain chain) throws IOException, InterruptedException;
    }

    private final BenchAnvil anvil;
    private final long end;
    private final Random random = new Random(1);
    private final List<Map<String, Object>> balances = new ArrayList<>();
    private final List<Map<String, Object>> transactions = new ArrayList<>();
    private int accounts;

    private SeededChain(BenchAnvil anvil, Instant genesis) {
        this.anvil = anvil;
        this.end = genesis.plus(CrowdFund.MAX_DURATION).getEpochSecond();
    }

    /** Campaign 1 has 100,000 pledges from 10,000 backers, in 1,000 blocks. */
    static BenchAnvil withPledges() throws IOException, InterruptedException {
        return load("pledges", chain -> {
            chain.launch(1, 1_000_000);
            chain.mine();
            for (int made = PLEDGES_A_BACKER; made <= PLEDGES; made += PLEDGES_A_BACKER) {
                chain.back(PLEDGES_A_BACKER);
                if (made % PLEDGES_A_BLOCK == 0) {
                    chain.mine();
                }
            }
        });
    }

    /** The same number from 200 backers, each with one transaction and one block. */
    static BenchAnvil withBatches() throws IOException, InterruptedException {
        return load("batches", chain -> {
            chain.launch(1, 1_000_000);
            chain.mine();
            for (int made = 0; made < PLEDGES; made += PLEDGES_A_BATCH) {
                chain.back(PLEDGES_A_BATCH);
                chain.mine();
            }
        });
    }

    /** Round 1 has ten projects. Each donor gives to all, and a block has a hundred gifts. */
    static BenchAnvil withGifts(int gifts) throws IOException, InterruptedException {
        return load("gifts-" + gifts, chain -> {
            List<Long> projects =
                    LongStream.rangeClosed(1, PLEDGES_A_BACKER).boxed().toList();
            chain.openRound(projects);
            BigInteger each = Asset.ETH.of("0.01").units();
            String basket = QuadraticFund.give(
                    1,
                    projects.stream()
                            .map(project -> new QuadraticFund.Portion(project, each))
                            .toList());
            for (int made = projects.size(); made <= gifts; made += projects.size()) {
                chain.send(
                        ROUNDS.address().hex(), each.multiply(BigInteger.valueOf(projects.size())), basket, 2_000_000);
                if (made % PLEDGES_A_BLOCK == 0) {
                    chain.mine();
                }
            }
        });
    }

    /** Their titles are like "Garden in Osaka, no. 36", and they have no pledges. */
    static BenchAnvil withCampaigns(int count) throws IOException, InterruptedException {
        return load("campaigns-" + count, chain -> {
            for (int number = 1; number <= count; number++) {
                chain.launch(number, 1 + chain.random.nextInt(100));
                if (number % LAUNCHES_A_BLOCK == 0 || number == count) {
                    chain.mine();
                }
            }
        });
    }

    private static BenchAnvil load(String name, Script script) throws IOException, InterruptedException {
        // The address changes with the contract's code.
        Path state = Files.createDirectories(Folders.TARGET.resolve("chains"))
                .resolve(name + "-" + FUND.address().hex() + ".json");
        if (!Files.exists(state)
                || Files.getLastModifiedTime(state)
                        .toInstant()
                        .isBefore(Instant.now().minus(SHELF_LIFE))) {
            System.err.println("  seeding the chain " + name + ", which is kept for later runs");
            Files.deleteIfExists(state);
            Path part = Folders.empty("seeding").resolve("state.json");
            Instant genesis = Instant.now().minus(Duration.ofDays(10));
            try (BenchAnvil anvil = new BenchAnvil(
                    "--no-mining", "--order=fifo", "--timestamp=" + genesis.getEpochSecond(), "--dump-state=" + part)) {
                SeededChain chain = new SeededChain(anvil, genesis);
                chain.deploy();
                script.play(chain);
            }
            Files.move(part, state);
        }
        return new BenchAnvil("--load-state=" + state);
    }

    private void deploy() throws IOException, InterruptedException {
        anvil.call("anvil_setBlockTimestampInterval", SECONDS_A_BLOCK);
        String creation = CrowdFund.creation(Address.ZERO.hex(), FUND.quant().step());
        send(Create2.DEPLOYER, BigInteger.ZERO, Create2.deploy(creation), 10_000_000);
        mine();
    }

    private void openRound(List<Long> projects) throws IOException, InterruptedException {
        String contract = ROUNDS.address().hex();
        String organiser = "0x" + "3".repeat(40);
        send(
                Create2.DEPLOYER,
                BigInteger.ZERO,
                Create2.deploy(QuadraticFund.creation(
                        Address.ZERO.hex(), ROUNDS.quant().step())),
                10_000_000);
        mine();
        QuadraticFund.Description description = new QuadraticFund.Description("Ours", "About it", Cover.NONE);
        QuadraticFund.Terms terms = new QuadraticFund.Terms(0, end, Formula.STANDARD, 1_000_000, BigInteger.ZERO);
        send(organiser, contract, BigInteger.ZERO, QuadraticFund.create(terms, description, List.of()), 1_000_000);
        mine();
        projects.forEach(project ->
                send(contract, BigInteger.ZERO, QuadraticFund.applyTo(1, description, Address.ZERO.hex()), 1_000_000));
        mine();
        send(organiser, contract, BigInteger.ZERO, QuadraticFund.admit(1, projects), 2_000_000);
        mine();
    }

    private void launch(int number, int goalEth) {
        String title = "%s in %s, no. %d"
                .formatted(THINGS.get(number % THINGS.size()), PLACES.get(number % PLACES.size()), number);
        CrowdFund.Terms terms = new CrowdFund.Terms(
                Asset.ETH.of(Integer.toString(goalEth)).units(),
                0,
                end,
                Address.ZERO.hex(),
                false,
                false,
                title,
                "About " + title,
                Cover.NONE);
        send(FUND.address().hex(), BigInteger.ZERO, CrowdFund.launchWith(terms), 400_000);
    }

    private void back(int pledges) {
        List<CrowdFund.Share> shares = new ArrayList<>();
        for (int i = 0; i < pledges; i++) {
            BigInteger steps = BigInteger.valueOf(1 + random.nextInt(100_000_000));
            shares.add(new CrowdFund.Share(1, steps.multiply(FUND.quant().step())));
        }
        BigInteger total = shares.stream().map(CrowdFund.Share::amount).reduce(BigInteger.ZERO, BigInteger::add);
        send(FUND.address().hex(), total, CrowdFund.pledgeMany(shares, "", ""), 200_000 + 20_000L * pledges);
    }

    /** From a new account. */
    private void send(String to, BigInteger value, String data, long gas) {
        byte[] seed = ("account " + accounts++).getBytes(StandardCharsets.UTF_8);
        String from = Numeric.toHexString(Hash.sha3(seed))
                .substring(0, Address.ZERO.hex().length());
        send(from, to, value, data, gas);
    }

    private void send(String from, String to, BigInteger value, String data, long gas) {
        balances.add(BenchAnvil.request(
                "anvil_setBalance",
                from,
                Numeric.encodeQuantity(Asset.ETH.of("100").units())));
        transactions.add(BenchAnvil.request(
                "eth_sendTransaction",
                Map.of(
                        "from", from,
                        "to", to,
                        "value", Numeric.encodeQuantity(value),
                        "data", data,
                        "gas", Numeric.encodeQuantity(BigInteger.valueOf(gas)))));
    }

    private void mine() throws IOException, InterruptedException {
        anvil.batch(balances);
        anvil.batch(transactions);
        anvil.call("evm_mine");
        List<String> statuses = anvil.call("eth_getBlockReceipts", "latest").findValuesAsText("status");
        Figure.require(
                "Transactions that succeeded",
                (int) statuses.stream().filter("0x1"::equals).count(),
                transactions.size());
        balances.clear();
        transactions.clear();
    }
}
