package groundswell.app.slips;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Guesses what details were before a mail program had them. A wrong guess is harmless, since its signature fails. */
final class DetailRepairs {
    private static final Pattern BREAK = Pattern.compile("\\h*+\\v[\\h\\v>|]*+");
    private static final Pattern BARE_BREAK = Pattern.compile("\\v++(?:[>|]++ ?)*+");
    /** Mail programs write a link's target after its text. */
    private static final Pattern LINK = Pattern.compile("\\h?<(?:mailto|tel|https?):[^<>]*+>");

    /** Each guess costs a signature check. */
    private static final int MOST_BREAKS_MIXED = 5;

    private DetailRepairs() {}

    /** The likeliest first. A break inside a detail stands for a space, or for nothing where it cut a word. */
    static List<DeliveryDetails> readings(List<DeliveryDetails.Line> lines) {
        long breaks = lines.stream()
                .mapToLong(line -> BREAK.matcher(line.text()).results().count())
                .sum();
        List<DeliveryDetails> all = new ArrayList<>();
        // Another program may have signed details that are not tidy.
        all.add(changed(lines, joining(place -> true)));
        List<UnaryOperator<String>> joins = new ArrayList<>(List.of(
                joining(place -> true),
                joining(place -> false),
                text -> BARE_BREAK.matcher(text).replaceAll("")));
        if (breaks <= MOST_BREAKS_MIXED) {
            IntStream.range(1, 1 << breaks).forEach(spaces -> joins.add(joining(place -> (spaces >> place & 1) == 1)));
        }
        for (UnaryOperator<String> join : joins) {
            DeliveryDetails tidy = changed(lines, text -> DeliveryDetails.tidy(join.apply(text)));
            all.add(tidy);
            all.add(changed(tidy.lines(), text -> LINK.matcher(text).replaceAll("")));
        }
        return all.stream().distinct().toList();
    }

    /** For one pass over the details: it counts the breaks that it meets. */
    private static UnaryOperator<String> joining(IntPredicate wasSpace) {
        AtomicInteger met = new AtomicInteger();
        return text -> BREAK.matcher(text).replaceAll(found -> wasSpace.test(met.getAndIncrement()) ? " " : "");
    }

    private static DeliveryDetails changed(List<DeliveryDetails.Line> lines, UnaryOperator<String> change) {
        return new DeliveryDetails(lines.stream()
                .map(line -> new DeliveryDetails.Line(line.field(), change.apply(line.text())))
                .toList());
    }
}
