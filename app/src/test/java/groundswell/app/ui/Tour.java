package groundswell.app.ui;

import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import groundswell.contracts.Cover;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;

/** A walk through every screen and important sheet of the demo at 1366x768. */
final class Tour {
    private static final String SOLAR = "Read by Sunlight: Solar for Our Library";
    static final String RIVER = "Know Your River: Open Water-Quality Buoys";

    final WindowTest test;
    final Person person;
    private final Consumer<String> visitor;

    /** The visitor is given the name of each stop while the window shows it. */
    Tour(WindowTest test, Consumer<String> visitor) {
        this.test = test;
        this.person = test.person;
        this.visitor = visitor;
    }

    void walk() throws Exception {
        openDemo();
        asCreator();
        person.actAs(WindowTest.BACKER.name());
        asBacker();
        rounds();
        calculator();
        wallet();
        theRest();
        unproven();
    }

    /** Stages, tiers, slips, comments and revisions. */
    void walkOptions() throws Exception {
        openDemo();
        LaunchStops.walk(this);
        FollowingStops.walk(this);
        find("One Oven, a Whole Street of Bakers");
        person.click("#jump-stages");
        stop("sample-stages", "1 backer left with");
        find(RIVER);
        person.click("#jump-tiers");
        stop("sample-tiers", "or more");
        ring();
        SlipStops.walk(this);
        StagedCampaignStops.walk(this);
    }

    void openDemo() throws Exception {
        test.open(new Target.Embedded(), true);
        person.sees("Money waits for you");
        person.resize(1366, 768);
    }

    private void asCreator() {
        person.click("#go-money");
        stop("money-creator", "Claim it by");
        person.click("#go-campaigns");
        person.click("#list-launch");
        stop("launch-empty", "Title");
        person.paste("#form-title", "A Kiln for the Old Boathouse");
        person.paste(
                "#form-story",
                "Thirty potters share **one small kiln**, and the queue is six weeks long.\n\n"
                        + "- A second kiln, fired by the boathouse’s solar roof\n- Free Saturday classes for a year");
        person.paste("#launch-goal", "4000");
        person.scrollAllToTop();
        stop("launch", "Cost to launch");
        person.click("#launch-review");
        review("launch-review");
        find("Low Tide: A Board Game of Rock Pools");
        stop("campaign-own", "This is a sample campaign.");
        sheet("#update-write", "update");
        sheet("#extend", "extend");
        sheet("#publish-open", "publish");
        sheet("#reward-add", "reward");
    }

    private void asBacker() {
        person.click("#go-money");
        stop("money", "Spoke Stop");
        person.click("Take all 2");
        review("money-review");
        person.click("#go-campaigns");
        stop("campaigns", "days left");
        person.paste("#list-search", "no such thing");
        stop("campaigns-no-match", "No campaign matches");
        person.click("#go-basket");
        stop("basket-empty", "basket");
        find(RIVER);
        person.paste("#page-amount", "40");
        person.click("#pledges-add");
        find(SOLAR);
        person.paste("#page-amount", "25");
        stop("campaign", "SUN");
        person.click("#jump-funding");
        stop("campaign-funding", "Sample backer");

        sheet("#share-code", "share");
        sheet("#hidden-hide", "hide");
        person.click("#page-pledge");
        review("review");
        person.click("#pledges-add");
        person.click("#go-basket");
        stop("basket", RIVER);
        find("Forty Metres of Colour for the Harbour");
        stop("campaign-ended", "This is a sample campaign.");
    }

    private void rounds() {
        person.click("#go-rounds");
        stop("rounds", "Good Neighbours Fund");
        person.click("Good Neighbours Fund");
        person.click("#choose-2");
        person.paste("#gift-2", "20");
        person.scrollAllToTop();
        stop("round", "Saturday Bread School");
        sheet("#fund", "round-top-up");
        sheet("#apply", "round-apply");
        person.click("#go-rounds");
        person.click("Learning Out of Doors");
        person.click("Results");
        stop("round-results", "Bean Tents");
        person.click("#go-rounds");
        person.click("#rounds-create");
        stop("round-new", "Title");
        person.click("#newRound-attested");
        person.focus("#newRound-schema");
        stop("round-new-attested", "Its id or its link");
    }

    private void ring() {
        person.actAs(WindowTest.CREATOR.name());
        person.click("#go-rounds");
        person.click("Clean River Fund");
        stop("round-review", "What closes when");
        person.click("Ring check");
        stop("ring-check", "One group of donors stands out");
        sheet("#rings-donors-4", "ring-donors");
        sheet("#withhold-4", "ring-withhold");
        person.scrollPage(1);
        stop("ring-chart", "Under COCM");
    }

    private void calculator() throws Exception {
        person.click("#go-calculator");
        stop("calculator-empty", "CSV");
        String[] projects = {"Bread school", "Bread school", "Bread school", "Bike checks", "Bike checks", "Glass hive"
        };
        test.picked = Files.writeString(
                test.folder.resolve("gifts.csv"),
                IntStream.range(0, 60)
                        .mapToObj(i -> "donor" + i + "," + projects[i % 6] + "," + (5 + i % 6 * i % 70))
                        .collect(Collectors.joining("\n", "donor,project,amount\n", "\n")));
        person.click("#calculator-sample");
        stop("calculator-sample", "donors give alike");
        person.click("#calculator-another");
        stop("calculator", "60 gifts");
    }

    private void wallet() {
        person.click("#go-wallet");
        stop("wallet", "Sample accounts");
        sheet("#wallet-receive", "wallet-receive");
        sheet("#send-open", "wallet-send");
        sheet("#wallet-import", "wallet-import");
        sheet("#wallet-watch", "wallet-watch");
        sheet("#wallet-connect", "wallet-connect");
        person.click("#wallet-create");
        stop("wallet-create", "words");
        person.click("#create-show");
        person.sees("#phrase-words", "12");
        stop("wallet-phrase", "words");
        person.click("#create-written");
        stop("wallet-check", "Word");
        leaveSheet();
    }

    private void theRest() {
        person.click("#go-contracts");
        stop("contracts", "In steps of");
        person.click("#go-settings");
        stop("settings", "Appearance");
        sheet("#networks-add", "network-new");
        sheet("#go-news", "notifications");
        sheet("#go-shortcuts", "shortcuts");
        sheet("#devnet-reset", "reset");
    }

    private void unproven() {
        Fund forged = test.chain.forge(test.fund());
        Draft draft = new Draft(
                "Ten Times Your Money Back",
                "",
                Cover.NONE,
                test.usdc("900"),
                Optional.empty(),
                test.chain.inDays(9),
                Optional.empty(),
                false,
                true);
        test.chain.launch(forged, WindowTest.CREATOR, draft);
        person.click("#go-campaigns");
        person.paste("#list-search", ShareLink.to(test.session, forged, 1).toString());
        stop("link-unknown", "unknown contract");
        person.click("#link-connect");
        stop("campaign-unproven", "hidden records");
        person.paste("#page-amount", "25");
        person.click("#page-pledge");
        review("review-cautions");
        person.click("#go-campaigns");
        person.paste("#list-search", "Ten Times");
        stop("campaigns-unproven", "Unproven contract");
        person.click("#list-launch");
        person.click("#form-currency");
        person.click("USDC (unproven, " + forged.address().brief() + ")");
        person.focus("#unproven-trust");
        stop("launch-unproven", "I trust whoever");
    }

    void find(String title) {
        person.click("#go-rounds");
        person.click("#go-campaigns");
        person.paste("#list-search", title.substring(0, 12));
        person.click(title);
    }

    void sheet(String opener, String name) {
        person.click(opener);
        stop(name, "");
        leaveSheet();
    }

    void review(String name) {
        stop(name, "Network fee");
        leaveSheet();
    }

    void leaveSheet() {
        person.press(KeyCode.ESCAPE);
    }

    void stop(String name, String awaited) {
        person.sees(awaited);
        visitor.accept(name);
    }
}
