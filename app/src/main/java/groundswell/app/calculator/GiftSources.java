package groundswell.app.calculator;

import groundswell.app.funding.Project;
import groundswell.app.rings.RoundGifts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;

/** Gifts that come from no file of the user's. Each method blocks. */
@API(status = API.Status.INTERNAL)
public final class GiftSources {
    private GiftSources() {}

    /** Only the matched ones. A project is named with its number, since anyone can copy a title. */
    public static Gifts ofRound(RoundGifts round) {
        GiftTally tally = new GiftTally();
        long count = 0;
        for (int place = 0; place < round.byProject().size(); place++) {
            Project project = round.lineup().admitted().get(place);
            for (Map.Entry<Address, Amount> total : round.byProject().get(place).entrySet()) {
                BigDecimal amount = total.getValue().wholeTokens().setScale(Figures.DECIMALS, RoundingMode.DOWN);
                tally.add(
                        ++count,
                        project.number() + ". " + project.title(),
                        total.getKey().hex(),
                        Figures.units(amount));
            }
        }
        if (count == 0) {
            throw Words.refusal("NoGifts.round");
        }
        List<Gifts.Project> projects = tally.projects(fraction -> {});
        return new Gifts(projects, count, List.of(), tally.matrix());
    }

    /** A made-up round with a ring in it. */
    public static Gifts sample() {
        try (InputStream in =
                Objects.requireNonNull(GiftSources.class.getResourceAsStream("/groundswell/demo/gifts.csv"))) {
            List<String> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
            GiftTally tally = new GiftTally();
            rows.stream()
                    .map(row -> row.split(",", -1))
                    .forEach(cells -> tally.add(0, cells[1], cells[0], Figures.units(new BigDecimal(cells[2]))));
            List<Gifts.Project> projects = tally.projects(fraction -> {});
            return new Gifts(projects, rows.size(), List.of(), tally.matrix());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
