package groundswell.app.ui.slips;

import groundswell.app.funding.Campaign;
import groundswell.app.slips.ReceivedSlip;
import groundswell.app.slips.SlipFiles;
import groundswell.app.slips.SlipParser;
import groundswell.app.slips.SlipRules;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the creator has dropped, chosen or pasted. It lasts until the page is left or the account changes. */
final class SlipInboxViewModel {
    private final Live live;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObservableValue<Boolean> offered;
    private final ObservableValue<String> lead;
    private final ObjectProperty<List<ReceivedSlip>> received = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty reading = new SimpleIntegerProperty();
    private int pastes;
    private int clearings;

    SlipInboxViewModel(Live live, FilePicker files, Dialogs dialogs, Scope scope, ObservableValue<Campaign> campaign) {
        this.live = live;
        this.files = files;
        this.dialogs = dialogs;
        this.offered = scope.derive(
                () -> SlipRules.viewerDelivers(campaign.getValue(), live.now().getValue()), campaign, live.now());
        this.lead = campaign.map(shown -> Words.text(
                "slips.panel.lead",
                shown.tiers().stream().mapToLong(Tier::taken).sum()));
        scope.watch(this::clear, scope.derive(() -> campaign.getValue().viewer(), campaign));
    }

    ObservableValue<Boolean> offered() {
        return offered;
    }

    ObservableValue<String> lead() {
        return lead;
    }

    ObservableValue<List<ReceivedSlip>> received() {
        return received;
    }

    ObservableValue<Boolean> reading() {
        return reading.map(count -> count.intValue() > 0);
    }

    void chooseFiles() {
        add(files.openSeveral(Words.text("slips.choose")));
    }

    void chooseFolder() {
        add(files.openFolder(Words.text("slips.choose")).stream().toList());
    }

    void add(List<Path> paths) {
        read(() -> SlipFiles.read(paths));
    }

    void paste(String text) {
        if (text.isBlank()) {
            dialogs.announce(Words.text("slips.paste.empty"));
            return;
        }
        String source = Words.text("slips.pasted", ++pastes);
        read(() -> SlipParser.parse(source, text));
    }

    void clear() {
        clearings++;
        pastes = 0;
        received.set(List.of());
    }

    private void read(Supplier<List<ReceivedSlip>> work) {
        int started = clearings;
        reading.set(reading.get() + 1);
        live.background()
                .fetch(
                        work,
                        more -> {
                            if (started == clearings) {
                                received.set(Stream.concat(received.get().stream(), more.stream())
                                        .toList());
                            }
                            reading.set(reading.get() - 1);
                        },
                        failure -> {
                            reading.set(reading.get() - 1);
                            // Not as a sheet, which would replace the list.
                            dialogs.announce(failure.getMessage());
                        });
    }
}
