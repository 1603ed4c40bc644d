package groundswell.app.cli.slips;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Keyboard;
import groundswell.app.csv.TextEncoding;
import groundswell.app.slips.DeliveryDetails;
import groundswell.app.slips.DeliveryField;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A backer's details from a file, standard input or the keyboard. No error repeats them. */
final class DetailsInput {
    private static final int MOST_BYTES = 64 * 1024;
    private static final char UNDECODED = 0xFFFD;
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}[\\p{L} -]{0,20}?)\\h*:(.*)");
    private static final Pattern QUOTED = Pattern.compile("[\"“]([^\"“”]*)[\"”]");

    private DetailsInput() {}

    /** The file {@code -} is standard input. */
    static DeliveryDetails read(Path file) {
        String what = Words.text("file.details");
        try {
            byte[] bytes = bytes(file);
            if (bytes.length > MOST_BYTES) {
                throw Words.refusal("FileTooLarge", what);
            }
            return parse(TextEncoding.decode(bytes).orElseThrow(() -> Words.refusal("BadEncoding.file", what)));
        } catch (NoSuchFileException e) {
            throw Words.refusal("MissingFile", what);
        } catch (IOException e) {
            throw Words.refusal(Files.isDirectory(file) ? "UnreadableFile.folder" : "UnreadableFile", what);
        }
    }

    static DeliveryDetails ask(Invocation invocation) {
        Keyboard person =
                invocation.prompts().person().orElseThrow(() -> Words.refusal("NoTerminal", "--details-file"));
        invocation.output().note(Words.text("cli.slip.ask"));
        Map<DeliveryField, String> typed = new EnumMap<>(DeliveryField.class);
        for (DeliveryField field : DeliveryField.values()) {
            String answer = answer(person, Words.text(field.key()));
            typed.put(field, answer);
            while (field == DeliveryField.ADDRESS && !answer.isBlank()) {
                answer = answer(person, Words.text("cli.slip.nextLine"));
                typed.merge(field, answer, DetailsInput::below);
            }
        }
        return DeliveryDetails.of(typed);
    }

    private static String answer(Keyboard person, String question) {
        String answer = person.line(question + ": ").orElseThrow(() -> Words.refusal("NotConfirmed"));
        if (answer.indexOf(UNDECODED) >= 0) {
            throw Words.refusal("BadEncoding.details");
        }
        return answer;
    }

    private static byte[] bytes(Path file) throws IOException {
        if (file.toString().equals("-")) {
            return System.in.readNBytes(MOST_BYTES + 1);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES + 1);
        }
    }

    /** A label and a colon start a detail. An address or a note may go on over further lines. */
    private static DeliveryDetails parse(String text) {
        Map<DeliveryField, String> typed = new EnumMap<>(DeliveryField.class);
        Optional<DeliveryField> current = Optional.empty();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = Untrusted.line(raw);
            if (line.isEmpty()) {
                continue;
            }
            Matcher labelled = LABELLED.matcher(line);
            boolean hasLabel = labelled.matches();
            current = hasLabel ? DeliveryField.labelled(labelled.group(1)) : current.filter(DetailsInput::runsOn);
            if (current.isEmpty()) {
                throw Words.refusal(
                        "BadDetails",
                        number,
                        Stream.of(DeliveryField.values())
                                .map(DeliveryField::label)
                                .collect(Collectors.joining(", ")));
            }
            DeliveryField field = current.get();
            if (typed.containsKey(field) && !runsOn(field)) {
                throw Words.refusal("BadDetails.twice", number, field.label());
            }
            String value = hasLabel ? Untrusted.line(labelled.group(2)) : line;
            Matcher quoted = QUOTED.matcher(value);
            typed.merge(field, quoted.matches() ? quoted.group(1) : value, DetailsInput::below);
        }
        return DeliveryDetails.of(typed);
    }

    private static boolean runsOn(DeliveryField field) {
        return field == DeliveryField.ADDRESS || field == DeliveryField.NOTE;
    }

    private static String below(String lines, String next) {
        return lines + "\n" + next;
    }
}
