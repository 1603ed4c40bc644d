package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.session.Session;
import groundswell.app.ui.input.ContractInput;
import groundswell.app.ui.input.UpgradeViewModel;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The groups of fields that the forms for a campaign, a round and a project share. */
public final class Forms {
    private Forms() {}

    public static Node pitch(PitchInput pitch) {
        TextField title = styled(new TextField(), "first-field");
        // A draft that arrives after the focus would leave the caret before its title.
        title.textProperty().subscribe((before, after) -> {
            if (before.isEmpty()) {
                Platform.runLater(title::end);
            }
        });
        return column(
                2,
                Fields.text("form.title", title, pitch.title, pitch.titleVerdict),
                Fields.markdown("form.story", pitch.story, pitch.storyVerdict),
                Fields.cover(pitch.cover));
    }

    /** {@code laterKey} words the option to open later. */
    public static Node period(PeriodInput period, String laterKey) {
        Node[] lengths = Stream.of(7, 30, 60)
                .map(days -> Fields.chip(Words.text("span.days", days), () -> period.runFor(days)))
                .toArray(Node[]::new);
        return column(
                2,
                Fields.moment("form.deadline", period.deadline, lengths),
                Fields.option(laterKey, period.startsLater),
                shownWhile(period.startsLater, Fields.moment("form.start", period.start)));
    }

    public static Node recipient(RecipientInput recipient) {
        return Fields.text("recipient", new TextField(), recipient.text, recipient.verdict);
    }

    public static Node currency(ContractInput contract) {
        return Fields.labelled(
                "form.currency",
                Fields.menu(
                        "form.currency", contract.currencies, contract.currency, contract::choose, contract::nameOf));
    }

    /** For contracts that are all proven. */
    public static Node currency(List<Fund> funds, Property<Fund> chosen) {
        ContractInput names = new ContractInput(new Scope(), funds, fund -> false);
        return Fields.labelled("form.currency", Fields.menu("form.currency", funds, chosen, names::nameOf));
    }

    /** Takes no room unless the chosen contract is unproven. */
    public static Node trust(ContractInput contract) {
        return shownWhile(
                contract.unproven,
                column(
                        1.5,
                        Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, contract.chosen.map(FinePrint::ofUnproven)),
                        Fields.option("unproven.trust", contract.trusted)));
    }

    /** The card as others will see it, above the button under {@code submitKey} and what keeps that disabled. */
    public static VBox summary(
            Scope scope,
            PitchInput pitch,
            ObservableValue<Standing> standing,
            ObservableValue<String> obstacle,
            String submitKey,
            Runnable submit) {
        return column(
                2,
                label(Words.text("form.preview"), "field-label"),
                card(scope, pitch, standing),
                submit(obstacle, submitKey, submit),
                textPreview(pitch.story, pitch.host));
    }

    /** The button under {@code key}, and what keeps it disabled. */
    public static Node submit(ObservableValue<String> obstacle, String key, Runnable submit) {
        return new SteadyColumn(
                8,
                enabledWhile(obstacle.map(String::isEmpty), wide(mainButton(key, submit))),
                named("form-obstacle", paragraph(obstacle, "remark")));
    }

    public static Node card(Scope scope, PitchInput pitch, ObservableValue<Standing> standing) {
        Card card = new Card();
        ObservableValue<Optional<Image>> image = picture(scope, pitch);
        scope.watch(
                () -> {
                    card.show(pitch.shownTitle.getValue(), standing.getValue());
                    card.showCover(image.getValue());
                },
                pitch.shownTitle,
                standing,
                image);
        return card;
    }

    public static ObservableValue<Optional<Image>> picture(Scope scope, PitchInput pitch) {
        return scope.derive(() -> CoverImages.decode(pitch.cover.cover().getValue()), pitch.cover.cover());
    }

    /** Markdown as it will be shown. It takes no room until something is typed. */
    public static Node textPreview(ObservableValue<String> text, Host host) {
        return shownWhile(
                text.map(typed -> !typed.isBlank()),
                named(
                        "text-preview",
                        styled(
                                column(
                                        0.5,
                                        label(Words.text("markdown.preview"), "muted", "small"),
                                        Prose.of(text, host)),
                                "text-preview")));
    }

    /** Stands in for a list or a form while no contract of its kind is connected. */
    public static Node noContract(Services services, Fund.Kind kind) {
        return Parts.placeholder(
                icon(Feather.FILE_TEXT),
                Words.text("list.state.NO_CONTRACT"),
                Words.text("noContract", kind),
                button("list.toContracts", () -> services.place().set(Place.Section.CONTRACTS), Styles.ACCENT));
    }

    /** On an older contract, says what it lacks and offers the newest. */
    public static Node upgrade(Services services, Scope scope, ContractInput contract) {
        Session session = services.session();
        UpgradeViewModel model = new UpgradeViewModel(
                services.live(),
                services.dialogs(),
                session.contracts(),
                session.chain().funds(),
                scope,
                contract);
        Button button = named("upgrade", Fields.chip("", model::upgrade));
        button.textProperty().bind(model.offer.map(Offer::label));
        ObservableValue<String> obstacle = model.offer.map(Offer::obstacle);
        return shownWhile(
                model.offer.map(Offer::shown),
                column(
                        1,
                        named("upgrade-note", Parts.notice(Feather.INFO, Tone.ACCENT, model.note)),
                        row(
                                1,
                                enabledWhile(obstacle.map(String::isEmpty), whole(button)),
                                paragraph(obstacle, "remark"))));
    }
}
