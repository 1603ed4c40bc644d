package groundswell.app.calculator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.app.csv.DecimalMark;
import groundswell.wallet.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a slash ends a line. */
class GiftFileTest {
    private static final String HEADER = "donor,project,amount/";
    private static final Choices BY_POSITION = picks(Map.of(Role.DONOR, "1", Role.PROJECT, "2", Role.AMOUNT, "3"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "donor,project,amount/a,Café,1200.5/b,Café,4",
                "Contributor;Recipient;Amount\r/a;Café;1.200,50\r/b;Café;4\r/",
                "voter\tgrant\tAmount (USDC)\ra\tCafé\t1 200,5\rb\tCafé\t4",
                "amount|project_name|Donor Address/1'200.50|Café|a/4|Café|b",
                "sep=:/donor:project:amount/a:Café:1,200.50/b:Café:4",
                "\"March\" round, all gifts//Project,Spring,/,,/donor,project,amount/a,Café,1200.5/,,/ /b,Café,4//",
                "donor, project, amount/a, \"Café\" , 1.2005E+3/b, Café, 40e-1",
                "donor,project,amount/a,Café,\"$1,200.50\"/b,Café,$ 4",
                "donor;project;amount/a;Café;1\u00A0200,50 €/b;Cafe\u0301 ;4 €",
                "donor,project,amount,/a,Café,1200.5,/donor,project,amount,/b,Café,4,/\u001A",
                "donor,project,\"Amount\n(USD)\",note/a,Café,1200.5,\"two\nlines\"/b,Café,4",
                "donor,project,amount/0xAB,Café,1200/0xab,Café,.5/b,Café,4",
                "donor,project,amount,amountUSD,coefficient/a,Café,5e+16,2401,0.5/b,Café,1,4,1/c,Café,1,9,0",
                "donor;project;amount;coefficient/a;Café;1200,5;1,000/b;Café;4;1",
                "project,amount/Café,1200.5/Café,4/Total,1204.5"
            })
    void readsTheSameGiftsInEveryShape(String lines) throws IOException {
        assertThat(totals(read(lines))).containsExactly("Café: 2 gave 1204.5");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void findsOutWhichUnicodeItIs(Charset charset, boolean marked) throws IOException {
        Gifts gifts = read((marked ? "\uFEFF" : "") + HEADER + "a,Сад,1", charset, Choices.NONE);
        assertThat(totals(gifts)).containsExactly("Сад: 1 gave 1");
        assertThat(gifts.warnings()).isEmpty();
    }

    @Test
    void aCodePageIsAssumedAloudOrElseChosen() throws IOException {
        Gifts western = read(HEADER + "a,Café,1", Charset.forName("windows-1252"), Choices.NONE);
        assertThat(totals(western)).containsExactly("Café: 1 gave 1");
        assertThat(western.warnings()).singleElement().asString().contains("windows-1252", "Café");

        Charset cyrillic = Charset.forName("windows-1251");
        Gifts chosen =
                read(HEADER + "a,Сад,1", cyrillic, new Choices(Map.of(), Optional.empty(), Optional.of(cyrillic)));
        assertThat(totals(chosen)).containsExactly("Сад: 1 gave 1");
    }

    @Test
    void twoEncodingsInOneFileAreRefused() {
        // In Latin-1 these are the bytes of é in UTF-8, and then in a code page.
        assertThatThrownBy(() -> read(HEADER + "a,CafÃ©,1/b,Café,1", Charset.forName("ISO-8859-1"), Choices.NONE))
                .hasMessageStartingWith("Line 3 is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.200|0,5|1200.5", "1.200|0.5|1.7", "1,200|0.5|1200.5", "1,200|1.000.000|1000001.2"})
    void aLaterAmountSettlesWhatAnEarlierOneMeans(String first, String second, String sum) throws IOException {
        assertThat(totals(read("project;amount/P;" + first + "/P;" + second))).containsExactly("P: 2 gave " + sum);
    }

    @ParameterizedTest
    @CsvSource({"POINT,1.2", "COMMA,1200"})
    void aChosenMarkSettlesItToo(DecimalMark mark, String sum) throws IOException {
        Choices choices = new Choices(Map.of(), Optional.of(mark), Optional.empty());
        assertThat(totals(read("project;amount/P;1.200", UTF_8, choices))).containsExactly("P: 1 gave " + sum);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,P,0/b,P,-3/c,P,(2)/d,P,−1/e,P,5|4 rows were left out because their amount or coefficient is not positive, the first on line 2.",
                "a,P,5/b,P,|1 row with no amount was left out, on line 3.",
                "a,P,5/b,P,6/,Total,11|1 row was left out as the total of those above it, on line 4.",
                "a,P,1.2345678901234567e-05|1 amount was rounded to 18 decimals, on line 2.",
                "a,P,1.125|Line 2: the point in “1.125” was read as a decimal point",
                "a,Park,1/b,<b>Park&nbsp;,1|“Park” and “<b>Park&nbsp;” are spelled almost alike",
                "a,Park,1/b,P\u001B[32mark,1|“Park” and “P[32mark” are spelled almost alike",
                "a,Park,1/b,park.,1|“Park” and “park.” are spelled almost alike"
            })
    void warnsOfWhatItLeavesOutOrAssumes(String rows, String warning) throws IOException {
        assertThat(read(HEADER + rows).warnings()).singleElement().asString().startsWith(warning);
    }

    @Test
    void warnsOfDoubtfulColumns() throws IOException {
        assertThat(read("project,to,amount,token/P,1,5,ETH/P,1,5,DAI").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("each row counts as its own donor"),
                        warning -> assertThat(warning).contains("“project” was taken", "“to”"),
                        warning -> assertThat(warning).startsWith("Line 3 names another currency"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "donor,project,amount/a,\"two/lines\",1//b,P,5k|Line 5: “5k” in column 3 is not a number",
                "Title//donor,project,amount/a,P,NaN|Line 4: “NaN”",
                "donor,project,amount/a,P,1.2.3|Line 2: “1.2.3”",
                "donor;project;amount/a;P;7/b;P;1.200|Line 3: the mark in “1.200” may start the decimals",
                "donor,project,amount/a,P,\"1,200\"|Line 2: the mark in “1,200” may start the decimals",
                "donor;project;amount/a;P;1.5/b;P;2,5|Line 3 has “2,5”, but line 2 has “1.5”",
                "donor,project,amount/a,P,$5/b,P,5 ETH|Line 3 is in ETH, but earlier lines are in $",
                "donor,project,amount/a,P,100,50|Line 2 has 4 cells",
                "donor,project,amount,note/a,P,1,/a,P,100,50,|Line 3 has 5 cells",
                "donor,project,amount/a,P,1/b,P|Line 3 ends after 2",
                "donor,project,amount/a,,1|Line 2 has an amount but no project",
                "donor,project,amount/,P,1|Line 2 has no donor",
                "donor,project,amount,coefficient/a,P,1,|Line 2 has no number in column 4",
                "donor,project,amount,note/a,P,1,\"oh/b,P,1,|Line 2 opens a quotation mark",
                "donor,project,amount/a,P,1/b,\"P\" and Q,1|Line 3 has a quotation mark out of place",
                "donor,project,amount/a,P,1e999999999999|Line 2: “1e999999999999” is out of range",
                "donor,project,amount/a,P,1e-999999999|Line 2: “1e-999999999” is out of range",
                "donor,project,amount,Amount/a,P,1,2|Line 1: columns 3 and 4 could both hold the amount",
                "who,what,sum/a,P,1|Line 1 has no column that is known to hold the project. Its columns are: who, what, sum",
                "a,P,1/b,P,2|Line 1 looks like a gift",
                "a,P,1/donor,project,amount/b,P,2|Line 1 looks like a gift, but is above the header on line 2",
                "0xaaaa,P,2027/donor,project,amount/b,P,2|Line 1 looks like a gift, but is above the header",
                "from,to,value/a,P,1/donor,project,amount,coefficient/b,P,2,1|Line 2 looks like a gift, but is above",
                "just some words|Line 1 is not a row of a table",
                "donor,project,amount/|The file has no gifts under its header",
                "donor,project,amount/a,P,0e999999999|The file has no gifts that count. 1 row was left out"
            })
    void refusesWithTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(Refusal.class).hasMessageStartingWith(message);
    }

    @Test
    void columnsArePickedByHeadingOrPosition() throws IOException {
        Choices named = picks(Map.of(Role.DONOR, "WHO", Role.PROJECT, "for whom", Role.AMOUNT, "3"));
        assertThat(totals(read("Gifts/Who;For whom;Sum/a;P;1/a;P;2", UTF_8, named)))
                .containsExactly("P: 1 gave 3");
        Choices counted = picks(Map.of(Role.PROJECT, "2", Role.AMOUNT, "3"));
        assertThat(totals(read("a;P;1/a;P;2", UTF_8, counted))).containsExactly("P: 2 gave 3");
        Choices without = picks(Map.of(Role.DONOR, "none", Role.COEFFICIENT, "none"));
        assertThat(totals(read("donor,project,amount,coefficient/a,P,1,0/a,P,2,0", UTF_8, without)))
                .containsExactly("P: 2 gave 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,P,1/b,P,2,thanks/c,P,4,again/d,P,8,more",
                "0xaaaa,P,1,Grant,Wallet/b,P,2,,/c,P,4,,/d,P,8,,",
            })
    void aFirstGiftIsNotTakenForATitleOrAHeader(String lines) throws IOException {
        assertThat(totals(read(lines, UTF_8, BY_POSITION))).containsExactly("P: 4 gave 15");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,P,5k/b,P,2|Line 1: “5k”",
                "0xaaaa,P,five/b,P,2|Line 1: “five”",
                "ann@example.org,P,five/b,P,2|Line 1: “five”",
                "Backer,Grant,5/b,Grant,2|Line 1 could be the header or a gift"
            })
    void aDoubtfulFirstGiftIsRefusedAndNotDropped(String lines, String message) {
        assertThatThrownBy(() -> read(lines, UTF_8, BY_POSITION)).hasMessageStartingWith(message);
    }

    @Test
    void aTitleThatEndsInAYearIsSkippedAloud() throws IOException {
        Gifts gifts = read("Gifts, May 3, 2027/" + HEADER + "a,P,1");
        assertThat(totals(gifts)).containsExactly("P: 1 gave 1");
        assertThat(gifts.warnings()).singleElement().asString().startsWith("Line 1 was taken for a title");
    }

    @Test
    void namesAreHeldAgainstTheIdsBesideThem() throws IOException {
        String header = "voter,projectId,projectName,amountUSD/";
        assertThat(read(header + "a,11,Garden,1/b,12,Garden,1/c,13,Library,1/d,13,Library,1")
                        .warnings())
                .containsExactly("“Garden” was counted as one project, but its “projectId” is 11 on line 2 and 12 on"
                        + " line 3. To keep them apart, rename one or pick “projectId” as the project column.");
        assertThat(read(header + "a,11,Garden,1/b,11,Park,1").warnings())
                .singleElement()
                .asString()
                .contains("“Garden” on line 2 and “Park” on line 3 were counted as two projects");
        assertThat(read(header + "a,11,Garden,1/b,11,Garden,1/c,12,Park,1").warnings())
                .isEmpty();
    }

    @Test
    void anAddressWithAndWithoutAPrefixIsNotSplitInSilence() throws IOException {
        String address = "0x" + "a1".repeat(20);
        assertThat(read(HEADER + address + ",P,1/basesep:" + address + ",P,1").warnings())
                .singleElement()
                .asString()
                .startsWith("Line 3 has more than an address");
    }

    @Test
    void aPickMustNameOneFreeColumn() {
        assertThatThrownBy(() -> read(HEADER + "a,P,1", UTF_8, picks(Map.of(Role.AMOUNT, "sum"))))
                .hasMessage("Line 1 has no column “sum”. Its columns are: donor, project, amount.");
        assertThatThrownBy(() -> read(HEADER + "a,P,1", UTF_8, picks(Map.of(Role.DONOR, "2", Role.PROJECT, "2"))))
                .hasMessage("“project” is picked for two things.");
    }

    @Test
    void outerSpacesSplitNoProjectAndStayOnlyWhereTheyBelongToItsName() throws IOException {
        assertThat(totals(read(HEADER + "a,Rare Birds  ,1/a,Big Park ,1/b,Big\u00A0Park,1/a,0xAB,1/b,0xab,1")))
                .containsExactly("Rare Birds  : 1 gave 1", "Big Park: 2 gave 2", "0xAB: 2 gave 2");
    }

    private static Choices picks(Map<Role, String> columns) {
        return new Choices(columns, Optional.empty(), Optional.empty());
    }

    private Gifts read(String lines) throws IOException {
        return read(lines, UTF_8, Choices.NONE);
    }

    private Gifts read(String lines, Charset charset, Choices choices) throws IOException {
        Path file = Files.writeString(folder.resolve("gifts.csv"), lines.replace('/', '\n'), charset);
        return GiftFile.open(file, choices, fraction -> {}).read();
    }

    private static List<String> totals(Gifts gifts) {
        return gifts.projects().stream()
                .map(project -> project.name() + ": " + project.tally().donors() + " gave "
                        + Figures.plain(Figures.amount(project.tally().donated())))
                .toList();
    }
}
