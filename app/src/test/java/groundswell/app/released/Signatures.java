package groundswell.app.released;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The public Java signatures of the classes that one loader finds. */
record Signatures(ClassLoader loader) {
    Listing of(Collection<String> classNames) {
        Listing listing = new Listing();
        classNames.forEach(name -> find(name).ifPresent(api -> listing.add(name, api.lines())));
        return listing;
    }

    /** Whatever would stop a program that was written against the release from compiling or linking. */
    List<String> breaks(Listing released) {
        List<String> breaks = new ArrayList<>();
        for (String name : released.headings()) {
            find(name)
                    .map(api -> api.breaks(released.under(name)))
                    .orElse(List.of("lost"))
                    .forEach(broken -> breaks.add(name + ": " + broken));
        }
        return breaks;
    }

    private Optional<TypeApi> find(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return TypeNames.isVisible(type) ? Optional.of(new TypeApi(type)) : Optional.empty();
        } catch (ClassNotFoundException gone) {
            return Optional.empty();
        }
    }
}
