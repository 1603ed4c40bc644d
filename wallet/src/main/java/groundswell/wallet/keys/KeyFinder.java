package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.keys.KeyFile.Slot;
import groundswell.wallet.keys.Keystores.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the accounts in a wallet's files, and the files of an account. It decrypts and changes nothing. */
final class KeyFinder {
    private final KeyFolder folder;

    KeyFinder(KeyFolder folder) {
        this.folder = folder;
    }

    /** Oldest first, with the accounts of a phrase together. */
    List<Entry> entries() {
        Map<Address, Entry> entries = new LinkedHashMap<>();
        for (KeyFile file : folder.files()) {
            if (file.slots().isEmpty()) {
                // Listed, so that a phrase which outlived its keys can still be shown.
                file.phraseAddress()
                        .ifPresent(first ->
                                entries.putIfAbsent(first, new Entry(first, Optional.of(new Derivation(first, 0)))));
            }
            for (Slot slot : file.slots()) {
                Entry entry = new Entry(
                        slot.address(),
                        file.phraseAddress()
                                .map(first -> new Derivation(
                                        first,
                                        slot.place().index(),
                                        slot.place().scheme())));
                entries.merge(
                        slot.address(),
                        entry,
                        (old, later) -> later.derivation().isPresent() ? later : old);
            }
        }
        return List.copyOf(entries.values());
    }

    /** At least one. There are more after a restore, so the newest of those that are proven whole comes first. */
    List<KeyFile> holding(Address account) {
        List<KeyFile> all = folder.files();
        List<KeyFile> files = new ArrayList<>(
                all.stream().filter(file -> file.slot(account).isPresent()).toList());
        if (files.isEmpty()) {
            throw all.stream()
                    .filter(file -> file.damaged() && KeyFolder.isNamedAfter(file.path(), account))
                    .findFirst()
                    .map(KeyFinder::damaged)
                    .orElseGet(() -> Sentences.refusal("UnknownAccount.wallet", account));
        }
        Collections.reverse(files);
        files.sort((a, b) -> Boolean.compare(b.isProvenWhole(), a.isProvenWhole()));
        return files;
    }

    List<KeyFile> withPhrase(Address account) {
        List<KeyFile> phrases = folder.files().stream()
                .filter(file -> file.phrase().isPresent())
                .filter(file ->
                        file.slot(account).isPresent() || file.phraseAddress().equals(Optional.of(account)))
                .toList();
        if (phrases.isEmpty()) {
            KeyFile file = holding(account).get(0);
            throw file.damaged() ? damaged(file) : Sentences.refusal("NoPhrase.singleKey");
        }
        return phrases;
    }

    static List<KeyFile> changeable(List<KeyFile> files) {
        List<KeyFile> whole = files.stream().filter(file -> !file.damaged()).toList();
        if (whole.isEmpty()) {
            throw damaged(files.get(0));
        }
        return whole;
    }

    private static Refusal damaged(KeyFile file) {
        return Sentences.refusal("DamagedKeystore", file.path());
    }
}
