package groundswell.wallet.node;

import java.io.IOException;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** A reply's bytes, within a limit of time and of size. A request's own timeout ends with the headers. */
final class BoundedBodySubscriber implements BodySubscriber<byte[]> {
    private final BodySubscriber<byte[]> bytes = BodySubscribers.ofByteArray();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final AtomicLong received = new AtomicLong();
    private final Duration timeout;
    private final int maxBytes;

    BoundedBodySubscriber(Duration timeout, int maxBytes) {
        this.timeout = timeout;
        this.maxBytes = maxBytes;
    }

    boolean overflowed() {
        return received.get() > maxBytes;
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return bytes.getBody()
                .toCompletableFuture()
                .copy()
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((whole, failure) -> {
                    if (failure != null && subscription.isDone()) {
                        subscription.join().cancel();
                    }
                });
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        subscription.complete(source);
        bytes.onSubscribe(source);
    }

    @Override
    public void onNext(List<ByteBuffer> part) {
        received.addAndGet(part.stream().mapToLong(ByteBuffer::remaining).sum());
        if (overflowed()) {
            bytes.onError(new IOException("The reply is too large"));
        } else {
            bytes.onNext(part);
        }
    }

    @Override
    public void onError(Throwable failure) {
        bytes.onError(failure);
    }

    @Override
    public void onComplete() {
        bytes.onComplete();
    }
}
