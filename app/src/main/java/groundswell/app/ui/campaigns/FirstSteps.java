package groundswell.app.ui.campaigns;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Network;
import groundswell.app.ui.campaigns.FirstStepsViewModel.Next;
import groundswell.app.ui.campaigns.FirstStepsViewModel.Step;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The next thing that a new user has to do, above the list. */
final class FirstSteps {
    private FirstSteps() {}

    static Node of(Services services, FirstStepsViewModel model) {
        return shownWhile(
                model.next().map(next -> !next.isEmpty()),
                named("first-steps", listing(column(0), model.next(), next -> step(services, next))));
    }

    private static Node step(Services services, Next next) {
        Step step = next.step();
        VBox card = styled(column(0.5, label(Words.text("firstSteps.title", step), "strong")), "first-steps");
        FlowPane actions = new FlowPane(8, 8);
        if (step == Step.FEE_MONEY || step == Step.TOKENS) {
            List<Network.Faucet> faucets =
                    services.session().network().map(Network::faucets).orElse(List.of());
            String source = services.session().devnet().isPresent() ? "devnet" : faucets.isEmpty() ? "send" : "faucet";
            card.getChildren().add(paragraph(Words.text("firstSteps.from." + source), "small"));
            String address = next.account().orElseThrow().toString();
            actions.getChildren().add(Parts.copyable(address, address));
            faucets.forEach(faucet -> actions.getChildren().add(link(services.host(), faucet)));
        } else {
            card.getChildren().add(paragraph(Words.text("firstSteps.text", step), "small"));
        }
        if (step == Step.ACCOUNT) {
            actions.getChildren()
                    .add(button(
                            "firstSteps.wallet",
                            () -> services.place().set(Place.Section.WALLET),
                            Styles.SMALL,
                            Styles.ACCENT));
        }
        if (!actions.getChildren().isEmpty()) {
            card.getChildren().add(actions);
        }
        return card;
    }

    private static Button link(Host host, Network.Faucet faucet) {
        Button link = styled(new Button(faucet.title(), icon(Feather.EXTERNAL_LINK)), Styles.SMALL);
        link.setOnAction(event -> host.browse(faucet.url()));
        return link;
    }
}
