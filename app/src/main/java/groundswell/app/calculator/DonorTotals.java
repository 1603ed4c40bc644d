package groundswell.app.calculator;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * What each donor gave to each project, in about 32 bytes a gift where a map would take 150. Gifts are packed into
 * piles by donor, and only one pile at a time is unpacked and added up.
 */
final class DonorTotals {
    private static final int PILES = 256;
    private static final int PAGE_BYTES = 4096;
    /** Half of a SHA-256 digest stands for a donor, however long their name is. */
    private static final int DONOR_BYTES = 16;

    private record Donor(long high, long low) {}

    private record Pair(Donor donor, int project) {}

    interface Receiver {
        /** Donors are numbered from zero. */
        void take(int donor, int project, BigInteger total);
    }

    private final List<Deque<ByteBuffer>> piles =
            Stream.<Deque<ByteBuffer>>generate(ArrayDeque::new).limit(PILES).toList();
    private final MessageDigest digest;

    DonorTotals() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** The gift is below 2^1000, so that its length fits a byte. */
    void add(String donor, int project, BigInteger gift) {
        byte[] hash = digest.digest(donor.getBytes(StandardCharsets.UTF_8));
        byte[] amount = gift.toByteArray();
        Deque<ByteBuffer> pile = piles.get(Byte.toUnsignedInt(hash[DONOR_BYTES]));
        if (pile.isEmpty() || pile.getLast().remaining() < DONOR_BYTES + Integer.BYTES + 1 + amount.length) {
            pile.add(ByteBuffer.allocate(PAGE_BYTES));
        }
        pile.getLast()
                .put(hash, 0, DONOR_BYTES)
                .putInt(project)
                .put((byte) amount.length)
                .put(amount);
    }

    /** Hands over each total with its project, and forgets it. */
    void drain(Receiver receiver, DoubleConsumer progress) {
        int earlier = 0;
        for (int i = 0; i < PILES; i++) {
            Map<Pair, BigInteger> totals = new HashMap<>();
            Deque<ByteBuffer> pile = piles.get(i);
            while (!pile.isEmpty()) {
                unpack(pile.remove().flip(), totals);
            }
            Map<Donor, Integer> numbers = new HashMap<>();
            for (Map.Entry<Pair, BigInteger> total : totals.entrySet()) {
                int number = numbers.computeIfAbsent(total.getKey().donor(), first -> numbers.size());
                receiver.take(earlier + number, total.getKey().project(), total.getValue());
            }
            earlier += numbers.size();
            progress.accept((double) i / PILES);
        }
    }

    private static void unpack(ByteBuffer page, Map<Pair, BigInteger> totals) {
        while (page.hasRemaining()) {
            Pair pair = new Pair(new Donor(page.getLong(), page.getLong()), page.getInt());
            byte[] amount = new byte[page.get()];
            page.get(amount);
            totals.merge(pair, new BigInteger(amount), BigInteger::add);
        }
    }
}
