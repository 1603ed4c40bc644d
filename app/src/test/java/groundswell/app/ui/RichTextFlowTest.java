package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Fund;
import groundswell.app.ui.controls.DeferredPanels;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.model.Scope;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class RichTextFlowTest extends WindowTest {
    static final String TITLE = "Bees 🐝 on the roof 👩🏽‍🌾🇵🇹";
    static final String STORY = """
            # The plan 🍯

            Three hives ❤️, and a class each week 👨‍👩‍👧.

            | Item | Notes | Cost |
            | --- | --- | ---: |
            | **Hives** 🐝 | Cedar, from a joiner in the street, who also keeps them in repair | 900 |
            | Suits | | 240 |
            """;
    private static final List<String> IN_TITLE = List.of("1f41d", "1f469-1f3fd-200d-1f33e", "1f1f5-1f1f9");

    @Test
    void emojiAndTablesAreDrawnFromTheFormToThePage() throws Exception {
        open();
        LaunchSteps.begin(person, TITLE, "100");
        person.paste("#form-story", STORY);

        person.click("#launch-review");
        await().until(() -> emojiIn(".modal-sheet").containsAll(IN_TITLE));
        person.sign();

        person.sees("#story", "Cedar");
        seesEmoji("#title", IN_TITLE);
        seesEmoji("#story", List.of("1f36f", "2764", "1f468-200d-1f469-200d-1f467", "1f41d"));
        assertThat(person.textOf("#story")).doesNotContain("|");
        assertThat(Person.onFx(() -> {
                    GridPane table = (GridPane) Person.scene().lookup("#story .md-table");
                    return List.of(table.getRowCount(), table.getColumnCount());
                }))
                .containsExactly(3, 3);
        assertThat(Person.onFx(() -> Person.scene().lookup("#title").getAccessibleText()))
                .isEqualTo(TITLE);

        person.click("#page-back");
        seesEmoji(".campaign-card", IN_TITLE);
    }

    @Test
    void aHeadlineTotalIsShortAndTheBackersPledgeExact() throws Exception {
        Fund fine = chain.fund(usdc("0.000001"));
        session.contracts().connect(fine.address());
        chain.pledge(BACKER, chain.launch(fine, CREATOR, "9000"), "7133.900374");
        open();

        person.sees("7,133.90 USDC");
        person.click("A mural");
        person.sees("#backers", "7,133.900374 USDC");
        assertThat(person.textOf("#raised")).isEqualTo("7,133.90 USDC");
    }

    private void seesEmoji(String selector, List<String> names) {
        await().untilAsserted(() -> assertThat(emojiIn(selector)).isEqualTo(names));
    }

    /** Those that have a picture of some size, and lie within the node. */
    private static List<Object> emojiIn(String selector) {
        return Person.onFx(() -> Person.scene().getRoot().lookupAll(selector).stream()
                .flatMap(holder -> Person.tree(holder)
                        .filter(node -> node instanceof ImageView view
                                && view.getStyleClass().contains("emoji")
                                && !view.getImage().isError()
                                && view.getFitWidth() >= 8
                                && inScene(holder)
                                        .contains(
                                                inScene(view).getCenterX(),
                                                inScene(view).getCenterY())))
                .map(Node::getUserData)
                .toList());
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void aLabelThatIsShownLongAfterItGotItsTextHasItsEmoji() throws Exception {
        open();
        Node label = Person.onFx(() -> Nodes.named("late", Nodes.label(TITLE)));
        WaitForAsyncUtils.waitForFxEvents();
        Person.onFx(
                () -> ((Pane) Person.scene().lookup("#notices")).getChildren().add(label));

        seesEmoji("#late", IN_TITLE);
    }

    @Test
    void aStoryGetsNoMorePicturesThanAPageCanLayOut() throws Exception {
        open();
        assertThat(Person.onFx(() -> Prose.folded(("☀a".repeat(100) + "\n\n").repeat(4), null)
                        .lookupAll(".emoji")))
                .hasSize(300);
    }

    @Test
    void aPanelThatFailsLeavesThePageItsOthers() throws Exception {
        open();
        Person.onFx(() -> {
            DeferredPanels later = new DeferredPanels(new Scope());
            return ((Pane) Person.scene().lookup("#notices"))
                    .getChildren()
                    .addAll(
                            later.add(() -> {
                                throw new IllegalStateException("in a panel");
                            }),
                            later.add(() -> Nodes.label("The refund")));
        });

        person.sees("The refund");
        assertThat(takeWarnings()).singleElement().asString().contains("in a panel");
    }
}
