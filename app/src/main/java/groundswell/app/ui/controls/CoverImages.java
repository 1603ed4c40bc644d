package groundswell.app.ui.controls;

import groundswell.app.cover.CoverPictures;
import groundswell.app.ui.model.Background;
import groundswell.contracts.Cover;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Fetches and decodes covers in the background, and keeps the ones used last. */
public final class CoverImages {
    private static final int KEPT = 64;
    private static final int AT_ONCE = 3;

    private record Request(Object key, Supplier<Cover> fetch, ObjectProperty<Optional<Image>> image) {}

    private final Background background;
    private final Map<Object, ObjectProperty<Optional<Image>>> images = new LinkedHashMap<>(KEPT, 0.75f, true);
    private final Deque<Request> waiting = new ArrayDeque<>();
    private int running;

    public CoverImages(Background background) {
        this.background = background;
    }

    /** JavaFX gets pixels, and never a stranger's bytes: its decoders have no limits. */
    public static Optional<Image> decode(Cover cover) {
        return CoverPictures.pixels(cover).map(picture -> {
            int width = picture.getWidth();
            int height = picture.getHeight();
            int[] argb = picture.getRGB(0, 0, width, height, null, 0, width);
            WritableImage image = new WritableImage(width, height);
            image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
            return image;
        });
    }

    /** Empty while it loads, and if there is none to show. Equal keys must stand for the same cover. */
    public ObservableValue<Optional<Image>> of(Object key, Supplier<Cover> fetch) {
        ObjectProperty<Optional<Image>> known = images.get(key);
        if (known != null) {
            return known;
        }
        ObjectProperty<Optional<Image>> image = new SimpleObjectProperty<>(Optional.empty());
        images.put(key, image);
        if (images.size() > KEPT) {
            Object oldest = images.keySet().iterator().next();
            images.remove(oldest);
            waiting.removeIf(request -> request.key().equals(oldest));
        }
        waiting.push(new Request(key, fetch, image));
        fetchNext();
        return image;
    }

    /** The latest first: after a long scroll, those are the ones in view. */
    private void fetchNext() {
        if (running == AT_ONCE || waiting.isEmpty()) {
            return;
        }
        Request request = waiting.pop();
        running++;
        background.fetch(
                () -> decode(request.fetch().get()),
                decoded -> {
                    request.image().set(decoded);
                    finished();
                },
                failure -> {
                    // The drawn cover stays, and the next request tries again.
                    images.remove(request.key());
                    finished();
                });
    }

    private void finished() {
        running--;
        fetchNext();
    }
}
