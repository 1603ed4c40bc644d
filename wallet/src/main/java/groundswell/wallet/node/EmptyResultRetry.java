package groundswell.wallet.node;

import groundswell.wallet.Address;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Doubts answers of zero or nothing, which are also what a lagging node gives. Behind a load balancer, asking again
 * reaches another node. A blank that was confirmed is believed from then on, so polling an empty account costs no more.
 */
final class EmptyResultRetry {
    private static final int ASKS_WHEN_NEW = 3;
    private static final int ASKS_WHEN_FILLED_BEFORE = 5;
    private static final int MAX_REMEMBERED = 10_000;

    private record MethodAndAddress(String method, Address address) {}

    private final Map<MethodAndAddress, Boolean> wasBlank = new ConcurrentHashMap<>();

    <T> T doubting(T blank, String method, Address address, Supplier<T> question) {
        MethodAndAddress subject = new MethodAndAddress(method, address);
        Boolean before = wasBlank.get(subject);
        int asks = before == null ? ASKS_WHEN_NEW : before ? 1 : ASKS_WHEN_FILLED_BEFORE;
        T answer = question.get();
        for (int asked = 1; asked < asks && answer.equals(blank); asked++) {
            answer = question.get();
        }
        if (wasBlank.size() >= MAX_REMEMBERED) {
            wasBlank.clear();
        }
        wasBlank.put(subject, answer.equals(blank));
        return answer;
    }
}
