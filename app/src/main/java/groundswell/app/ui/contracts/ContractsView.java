package groundswell.app.ui.contracts;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Parts.fact;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Fund;
import groundswell.app.session.Session;
import groundswell.app.ui.contracts.ContractsViewModel.Row;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The contracts whose campaigns are listed, with forms to deploy a new one or connect to another. */
public final class ContractsView {
    private final ContractsViewModel model;
    private final CommonContractsViewModel common;
    private final DeployViewModel deploy;
    private final Explorer explorer;

    public ContractsView(Services services, Scope scope) {
        Session session = services.session();
        Live live = services.live();
        Dialogs dialogs = services.dialogs();
        this.model = new ContractsViewModel(live, dialogs, session.contracts(), scope);
        this.common = new CommonContractsViewModel(
                live, dialogs, session.contracts(), session.chain().funds(), scope);
        this.explorer = new Explorer(services);
        this.deploy = new DeployViewModel(session, live, dialogs, scope);
    }

    public Node root() {
        HBox columns = row(3, filling(column(3, missing(), connected())), filling(column(3, connect(), deploy())));
        columns.setAlignment(Pos.TOP_LEFT);
        return Parts.page(Parts.header("contracts"), columns);
    }

    private Node connected() {
        return titledPanel(
                "contracts.connected",
                shownWhile(model.rows.map(List::isEmpty), paragraph(Words.text("contracts.none"), "muted")),
                named("contracts", listing(column(1), model.rows, this::contract)));
    }

    private Node contract(Row row) {
        Fund fund = row.fund();
        Node end = row.common()
                ? Parts.badge(Words.text("contracts.common"), Tone.NEUTRAL)
                : button("contracts.disconnect", () -> model.disconnect(fund), Styles.SMALL);
        return styled(
                column(
                        0.25,
                        row(
                                1,
                                filling(label(
                                        Words.text(
                                                "contracts.row",
                                                fund.kind(),
                                                fund.asset().symbol(),
                                                row.count()),
                                        "strong")),
                                end),
                        paragraph(new SimpleStringProperty(fund.isClassic() ? "" : version(fund)), "small"),
                        styled(Parts.address(fund.address(), explorer), "small-facts"),
                        paragraph(
                                new SimpleStringProperty(
                                        fund.isClassic() ? "" : Words.text("contracts.range", fund.step(), fund.max())),
                                "muted",
                                "small"),
                        Parts.unproven(fund, explorer.services().live())),
                "tile");
    }

    private Node missing() {
        return shownWhile(
                common.missing.map(funds -> !funds.isEmpty()),
                titledPanel(
                        "contracts.missing",
                        paragraph(Words.text("contracts.missing.text"), "muted"),
                        named("missing", listing(column(1), common.missing, this::offer)),
                        paragraph(common.obstacle, "remark")));
    }

    private Node offer(Fund fund) {
        Node start = enabledWhile(
                common.obstacle.map(String::isEmpty),
                button("contracts.deploy", () -> common.deploy(fund), Styles.SMALL, Styles.ACCENT));
        String name = Words.text("contracts.offer", fund.kind(), fund.asset().symbol());
        return styled(
                row(1, filling(column(0.25, label(name, "strong"), paragraph(version(fund), "small"))), start), "tile");
    }

    private Node connect() {
        TextField address = new TextField();
        address.setPromptText(Words.text("connect.prompt"));
        address.setOnAction(event -> model.connect());
        return titledPanel(
                "connect.title",
                Fields.text("connect.address", address, model.address, model.verdict()),
                enabledWhile(model.verdict().map(Verdict::isFine), button("connect.confirm", model::connect)));
    }

    private Node deploy() {
        Node currency = Fields.menu(
                "deploy.currency",
                deploy.currencies,
                deploy.currency,
                option -> option.map(ContractsView::name).orElseGet(() -> Words.text("deploy.other")));
        Node suggestions = listing(
                new FlowPane(8, 8),
                deploy.suggestions(),
                step -> Fields.chip(Words.amounts().exact(step), () -> deploy.choose(step)));
        return titledPanel(
                "deploy.title",
                Fields.labelled(
                        "deploy.kind",
                        Fields.choice(List.of(Fund.Kind.values()), deploy.kind, kind -> Words.text("kind", kind))),
                paragraph(deploy.kind.map(kind -> version(kind, kind.newestVersion())), "muted", "small"),
                Fields.labelled("deploy.currency", currency),
                shownWhile(
                        deploy.currency.map(Optional::isEmpty),
                        Fields.text("deploy.token", new TextField(), deploy.token, deploy.asset)),
                column(1, Fields.text("deploy.step", new TextField(), deploy.step, deploy.stepVerdict), suggestions),
                styled(
                        column(
                                1,
                                fact(
                                        Words.text("detail.step"),
                                        named("deploy-smallest", filling(paragraph(deploy.smallest(), "strong")))),
                                fact(
                                        Words.text("detail.largest"),
                                        named("deploy-largest", filling(paragraph(deploy.largest(), "strong"))))),
                        "tile"),
                enabledWhile(
                        deploy.obstacle.map(String::isEmpty), button("deploy.review", deploy::deploy, Styles.ACCENT)),
                paragraph(deploy.obstacle, "remark"));
    }

    private static String version(Fund fund) {
        return version(fund.kind(), fund.version());
    }

    private static String version(Fund.Kind kind, int version) {
        return Words.text("contracts.version", kind, version);
    }

    private static String name(Asset asset) {
        return asset.isEth()
                ? asset.symbol()
                : Words.text("deploy.asset", asset.symbol(), asset.token().brief());
    }
}
