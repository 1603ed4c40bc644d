package groundswell.wallet.tx;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries a plan out through an {@link ExternalSigner}: simulated again, journalled, asked for, and then looked for on the chain. */
final class ExternalSender {
    /** Five minutes for the wallet's prompt, and ten for a block. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Pattern HASH = Pattern.compile("0x[0-9a-f]{64}");
    private static final Pattern SIGNATURE = Pattern.compile("0x(\\p{XDigit}{64})(\\p{XDigit}{64})(\\p{XDigit}{2})");

    private final Node node;
    private final Tracker tracker;
    private final WalletRequestTracker requests;
    private final TransactionSubmitter submitter;

    ExternalSender(Node node, Tracker tracker, TransactionSubmitter submitter) {
        this.node = node;
        this.tracker = tracker;
        this.requests = tracker.requests();
        this.submitter = submitter;
    }

    /** The call with its permit. Empty if the wallet cannot sign one, or the token does not take what it signed. */
    Optional<Call> withPermit(Plan plan, ExternalSigner wallet, String title) {
        Intent.Payment payment = plan.intent.payment().orElseThrow();
        Instant deadline = node.now().plus(Plan.PERMIT_LIFETIME);
        BigInteger nonce = new Tokens(node).permitNonce(payment.amount().asset(), plan.from());
        String typedData = plan.permit
                .orElseThrow()
                .typedData(plan.from(), payment.spender(), payment.amount().units(), nonce, deadline);
        return wallet.signTypedData(title, typedData)
                .map(SIGNATURE::matcher)
                .filter(Matcher::matches)
                // Some hardware wallets count from 0.
                .map(parts -> new SignedPermit(
                        deadline,
                        Integer.parseInt(parts.group(3), 16) % 27 + 27,
                        "0x" + parts.group(1),
                        "0x" + parts.group(2)))
                .map(permit -> Call.of(
                        payment.spender(),
                        payment.dataWithPermit().orElseThrow().apply(permit)))
                .filter(call -> tracker.revertOf(plan.from(), call).isEmpty() || refusesWithAnyAllowance(plan));
    }

    /** @throws Refusal only if nothing was sent */
    Receipt send(Plan plan, Step step, ExternalSigner wallet, String title, Progress progress) {
        boolean repeatable = step.kind().isAllowance();
        WalletRequest request = tracker.journal().holding(plan.from(), () -> {
            String genesis = tracker.identifyChain();
            if (!repeatable) {
                submitter.refuseTwin(plan.from(), plan.purpose);
            }
            return requests.begin(
                    plan.from(), step.call(), title, repeatable ? Plan.purposeOf(step.call()) : plan.purpose, genesis);
        });
        CompletableFuture<String> answer = wallet.send(title, step.call(), step.gasLimit());
        try {
            return follow(plan, request, Optional.of(answer), hash -> progress.sent(step, hash));
        } finally {
            answer.cancel(false);
        }
    }

    /** For one that a process which has died since had asked for. */
    Receipt resume(Plan plan, Transaction twin) {
        return follow(plan, requests.find(twin.hash()).orElseThrow(), Optional.empty(), hash -> {});
    }

    /** Then an approval would only cost a fee, and the simulation before the sending says why. */
    private boolean refusesWithAnyAllowance(Plan plan) {
        Intent.Payment payment = plan.intent.payment().orElseThrow();
        try {
            node.rehearse(
                    plan.from(), List.of(Tokens.approve(payment.spender(), payment.amount()), plan.intent.call()));
            return false;
        } catch (Reverted reverted) {
            return true;
        } catch (NodeRejection unsupported) {
            return false;
        }
    }

    private Receipt follow(
            Plan plan, WalletRequest asked, Optional<CompletableFuture<String>> answer, Consumer<String> sent) {
        AtomicBoolean isAnnounced = new AtomicBoolean();
        Consumer<String> announce = hash -> {
            if (!isAnnounced.getAndSet(true)) {
                sent.accept(hash);
            }
        };
        Optional<Receipt> receipt;
        try {
            receipt = Patience.await(PATIENCE, () -> poll(plan, asked, answer, announce));
        } catch (Outcome decided) {
            throw decided.failure;
        } catch (Failure interrupted) {
            throw giveUp(asked, "");
        }
        receipt.ifPresent(confirmed -> announce.accept(confirmed.tx()));
        return receipt.orElseThrow(() -> giveUp(asked, ""));
    }

    /** The chain is asked even while the wallet is silent, since its tab may have gone after the person confirmed. */
    private Optional<Receipt> poll(
            Plan plan, WalletRequest asked, Optional<CompletableFuture<String>> answer, Consumer<String> sent) {
        if (tracker.isClosed()) {
            throw Sentences.failure("Closed");
        }
        Optional<Failure> trouble = answer.filter(CompletableFuture::isDone).flatMap(done -> take(asked, done, sent));
        if (trouble.isPresent() && trouble.get() instanceof Refusal refusal) {
            Fate unsent =
                    Fate.unmined(Fate.State.DROPPED, 0, refusal.getMessage()).asFinal();
            requests.update(asked, now -> now.with(now.entry().with(unsent, Reporter.DONE)));
            throw new Outcome(refusal);
        }
        requests.settle(asked.from(), Transaction::isPending, Tracker.NOT_ASKED);
        WalletRequest request = tracker.journal().current(asked);
        Fate fate = request.entry().fate();
        if (fate.state() == Fate.State.CONFIRMED) {
            return requests.receiptOf(request);
        }
        if (fate.state() != Fate.State.PENDING) {
            tracker.told(request.id());
            throw new Outcome(failure(plan, request));
        }
        if (trouble.isPresent()) {
            throw new Outcome(giveUp(asked, trouble.get().getMessage()));
        }
        return Optional.empty();
    }

    private Optional<Failure> take(WalletRequest asked, CompletableFuture<String> answer, Consumer<String> sent) {
        try {
            String hash = answer.join().toLowerCase(Locale.ROOT);
            // Some smart accounts answer with an id of another shape. The search needs no hash.
            if (HASH.matcher(hash).matches()) {
                requests.update(asked, now -> now.walletHash().isEmpty() ? now.answered(hash) : now);
            }
            sent.accept(HASH.matcher(hash).matches() ? hash : asked.id());
            return Optional.empty();
        } catch (CompletionException failed) {
            return Optional.of(failed.getCause() instanceof Failure failure ? failure : Sentences.failure("Closed"));
        }
    }

    private Failure failure(Plan plan, WalletRequest request) {
        Fate fate = request.entry().fate();
        if (fate.state() != Fate.State.FAILED) {
            return new Failure(fate.state() == Fate.State.DROPPED ? "Dropped" : "Replaced", fate.reason());
        }
        return tracker.failedInBlock(plan, request.call(), fate.block());
    }

    private Failure giveUp(WalletRequest asked, String why) {
        Failure unconfirmed = new Failure("NoReceipt", (why + " " + Sentences.text("journal.walletUndecided")).strip());
        try {
            requests.update(asked, now -> now.with(now.entry().with(now.entry().fate(), Reporter.NOBODY)));
        } catch (Failure diskFull) {
            unconfirmed.addSuppressed(diskFull);
        }
        return unconfirmed;
    }

    /** Carries a failure that ends the waiting past those that only interrupt it. */
    private static final class Outcome extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final Failure failure;

        Outcome(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }
    }
}
