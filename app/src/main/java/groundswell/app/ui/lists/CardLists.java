package groundswell.app.ui.lists;

import static groundswell.app.ui.controls.Nodes.growing;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.index.Index;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The body of a list of cards, and the cards' covers. */
public final class CardLists {
    private CardLists() {}

    /** The cards, or in their place why there are none, with the {@code remedies} that are offered in that state. */
    public static Node body(
            Services services,
            Fund.Kind kind,
            ObservableValue<ListState> state,
            Node cards,
            Map<ListState, Node> remedies) {
        StackPane body = growing(styled(new StackPane(), "list-body"));
        state.subscribe(now -> body.getChildren()
                .setAll(
                        switch (now) {
                            case LISTED -> cards;
                            case NO_CONTRACT -> Forms.noContract(services, kind);
                            default ->
                                placeholder(
                                        kind,
                                        now,
                                        Stream.ofNullable(remedies.get(now)).toArray(Node[]::new));
                        }));
        return body;
    }

    public static ObservableValue<Optional<Image>> cover(CoverImages covers, Services services, Campaign campaign) {
        Index index = services.session().index();
        return covers.of(
                List.of(
                        campaign.id(),
                        campaign.state().details().lastRevisionBlock(),
                        services.live().epoch()),
                () -> index.description(campaign).cover());
    }

    public static ObservableValue<Optional<Image>> cover(CoverImages covers, Services services, Round round) {
        Index index = services.session().index();
        return covers.of(
                List.of(round.id(), services.live().epoch()),
                () -> index.description(round).cover());
    }

    private static Node placeholder(Fund.Kind kind, ListState state, Node[] remedy) {
        boolean rounds = kind == Fund.Kind.ROUNDS;
        Node picture = switch (state) {
            case LOADING -> Parts.spinner();
            case UNREACHABLE -> icon(Feather.WIFI_OFF);
            case NO_MATCH -> icon(Feather.SEARCH);
            case ALL_HIDDEN -> icon(Feather.EYE_OFF);
            default -> icon(rounds ? Feather.PIE_CHART : Feather.FLAG);
        };
        return named(
                "list-placeholder",
                Parts.placeholder(
                        picture,
                        Words.text(rounds ? "rounds.state" : "list.state", state),
                        Words.text(rounds ? "rounds.advice" : "list.advice", state),
                        remedy));
    }
}
