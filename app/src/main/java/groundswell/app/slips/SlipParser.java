package groundswell.app.slips;

import groundswell.app.funding.CampaignId;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the slips in a text. Only quotation marks set a detail apart, and outside them no space, line break or mail
 * quoting counts. So lines may be wrapped or joined, and nothing in a detail can be taken for a label.
 */
public final class SlipParser {
    private static final String GAP = "[\\h\\v\\p{Cf}>|]";
    private static final Pattern GAPS = Pattern.compile(GAP + "+");
    private static final String QUOTE = "[" + DeliveryDetails.QUOTES + "]";
    private static final String UNQUOTED = "[^" + DeliveryDetails.QUOTES + "]";

    /** The first line, with any version; or else a last line. */
    private static final Pattern LANDMARK = Pattern.compile(
            withGaps(Slip.HEADING.substring(0, Slip.HEADING.indexOf(Integer.toString(Slip.VERSION)))) + "(\\d{1,6})|"
                    + withGaps(Slip.SIGNATURE_LABEL + ":") + QUOTE + "0x",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ENTRY =
            Pattern.compile("(" + UNQUOTED + "{1,4000}+)" + QUOTE + "(" + UNQUOTED + "{0,20000}+)" + QUOTE);
    private static final String NUMBER = "([1-9]\\d{0,17})";
    private static final String ADDRESS = "(0x\\p{XDigit}{40})";
    private static final Pattern HEADING = Pattern.compile(
            Pattern.quote(squeezed(Slip.HEADING))
                            .replace("%s", "\\E%s\\Q")
                            .formatted(NUMBER, ADDRESS, NUMBER, ADDRESS, "([-\\dT:]{19}Z)")
                    + "(.*)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SIGNATURE = Pattern.compile("0x\\p{XDigit}*");
    private static final int MOST_LINES = DeliveryField.values().length + DeliveryDetails.MOST_ADDRESS_LINES;
    private static final int LONGEST_WRAPPED_DETAIL = 2000;

    /** What stands at a first line, under a name that is known only once all are counted. */
    private record Found(Function<String, ReceivedSlip> named, int end, boolean whole) {
        static Found broken(SlipFault fault, int end) {
            return new Found(source -> new ReceivedSlip.Unreadable(source, fault), end, false);
        }
    }

    private SlipParser() {}

    /** Never empty: a text without a slip is reported too. */
    public static List<ReceivedSlip> parse(String source, String text) {
        String name = Untrusted.line(source);
        List<Found> found = MailParts.of(text).stream()
                .flatMap(part -> findAll(part).stream())
                .toList();
        if (found.isEmpty()) {
            return List.of(new ReceivedSlip.Unreadable(name, SlipFault.NO_SLIP));
        }
        return IntStream.range(0, found.size())
                .mapToObj(place -> found.get(place)
                        .named()
                        .apply(found.size() == 1 ? name : Words.text("slips.oneOfSeveral", name, place + 1)))
                .toList();
    }

    private static List<Found> findAll(String text) {
        List<Found> all = new ArrayList<>();
        Matcher landmark = LANDMARK.matcher(text);
        boolean inBrokenSlip = false;
        int from = 0;
        while (landmark.find(from)) {
            from = landmark.end();
            String version = landmark.group(1);
            if (version == null) {
                if (!inBrokenSlip) {
                    // Its first line is missing.
                    all.add(Found.broken(SlipFault.UNREADABLE, from));
                }
                inBrokenSlip = false;
            } else {
                Found found = Integer.parseInt(version) > Slip.VERSION
                        ? Found.broken(SlipFault.NEWER_VERSION, from)
                        : read(text, landmark.start()).orElse(Found.broken(SlipFault.UNREADABLE, from));
                all.add(found);
                from = found.end();
                inBrokenSlip = !found.whole();
            }
        }
        return all;
    }

    private static Optional<Found> read(String text, int start) {
        Matcher entry = ENTRY.matcher(text).region(start, text.length());
        if (!entry.lookingAt()) {
            return Optional.empty();
        }
        Matcher heading = HEADING.matcher(squeezed(entry.group(1)));
        if (!heading.matches()) {
            return Optional.empty();
        }
        List<DeliveryDetails.Line> lines = new ArrayList<>();
        String label = heading.group(6);
        while (!label.equalsIgnoreCase(Slip.SIGNATURE_LABEL + ":")) {
            Optional<DeliveryField> field = field(label).filter(next -> mayFollow(lines, next));
            if (field.isEmpty() || entry.group(2).length() > LONGEST_WRAPPED_DETAIL) {
                return Optional.empty();
            }
            lines.add(new DeliveryDetails.Line(field.get(), entry.group(2)));
            if (!entry.region(entry.end(), text.length()).lookingAt()) {
                return Optional.empty();
            }
            label = squeezed(entry.group(1));
        }
        String signature = squeezed(entry.group(2)).toLowerCase(Locale.ROOT);
        if (lines.isEmpty() || !SIGNATURE.matcher(signature).matches() || signature.length() % 2 != 0) {
            return Optional.empty();
        }
        return readings(heading, lines)
                .map(readings ->
                        new Found(source -> new ReceivedSlip.Legible(source, readings, signature), entry.end(), true));
    }

    private static Optional<List<Slip>> readings(Matcher heading, List<DeliveryDetails.Line> lines) {
        try {
            long chainId = Long.parseLong(heading.group(1));
            CampaignId campaign = new CampaignId(new Address(heading.group(2)), Long.parseLong(heading.group(3)));
            Address backer = new Address(heading.group(4));
            Instant made = Instant.parse(heading.group(5));
            return Optional.of(DetailRepairs.readings(lines).stream()
                    .map(details -> new Slip(chainId, campaign, backer, made, details))
                    .toList());
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    private static Optional<DeliveryField> field(String label) {
        return label.endsWith(":") ? DeliveryField.labelled(label.substring(0, label.length() - 1)) : Optional.empty();
    }

    private static boolean mayFollow(List<DeliveryDetails.Line> lines, DeliveryField next) {
        if (lines.isEmpty()) {
            return true;
        }
        DeliveryField last = lines.get(lines.size() - 1).field();
        return lines.size() < MOST_LINES
                && (last.compareTo(next) < 0 || (last == next && next == DeliveryField.ADDRESS));
    }

    private static String squeezed(String text) {
        return GAPS.matcher(text).replaceAll("");
    }

    private static String withGaps(String text) {
        return squeezed(text)
                .chars()
                .mapToObj(letter -> Character.toString(letter) + GAP + "*+")
                .collect(Collectors.joining());
    }
}
