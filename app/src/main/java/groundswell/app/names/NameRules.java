package groundswell.app.names;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Which names the app takes. Anybody can register any name, also one in letters of another script that look the same, so
 * it keeps to those in which a reader can tell each letter.
 */
public final class NameRules {
    private static final Pattern MEANT = Pattern.compile("(?i)[^\\s/:]+\\.eth");

    /** One label, which does not pose as an address or as the ASCII form of another script. */
    private static final Pattern PLAIN = Pattern.compile("(?!0x)(?!..--)[a-z0-9][a-z0-9-]{0,31}");

    /** What can stand in for o, l, m, w and d. */
    private static final Pattern STAND_IN = Pattern.compile("[01]|rn|vv|cl");

    private NameRules() {}

    /** Whether the text is meant as a name, even one that is refused. */
    public static boolean isMeant(String typed) {
        return MEANT.matcher(typed.strip()).matches();
    }

    /** In the form in which it is registered. A refusal never repeats the text. */
    static String parse(String typed, NameService service) {
        // Lower case would make some other letters plain ones, such as the sign for kelvin.
        boolean isAscii = typed.strip().chars().allMatch(letter -> letter < 128);
        String name = typed.strip().toLowerCase(Locale.ROOT);
        if (!name.endsWith(service.suffix())) {
            throw Words.refusal("BadAddress.nameSuffix", service.suffix());
        }
        if (!isAscii || !isPlain(name, service)) {
            throw Words.refusal("BadAddress.nameLetters");
        }
        return name;
    }

    static boolean isPlain(String name, NameService service) {
        return name.endsWith(service.suffix())
                && PLAIN.matcher(name.substring(
                                0, name.length() - service.suffix().length()))
                        .matches();
    }

    /** A name that could be read as another comes after its address, which a narrow column therefore never cuts off. */
    static String shown(String name, Address owner) {
        return STAND_IN.matcher(name).find() ? owner.brief() + " · " + name : name;
    }
}
