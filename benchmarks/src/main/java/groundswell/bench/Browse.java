package groundswell.bench;

import groundswell.app.Main;
import java.util.concurrent.TimeUnit;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;

/** Scrolls and searches a list of 10,000 campaigns. It takes the app's own arguments. */
final class Browse {
    private static final String SEARCH = ".list-head .text-field";
    private static final String WANTED = "osaka, no. 4127";
    // The first of the last block.
    private static final String FIRST = "no. 9951";
    private static final int NOTCHES = 60;

    private Browse() {}

    public static void main(String[] args) {
        Onlooker.watch(Onlooker.CARD, Browse::play);
        Main.main(args);
    }

    private static void play(Onlooker onlooker) throws ReflectiveOperationException, InterruptedException {
        TaskClock clock = new TaskClock(onlooker.scene(), "rest");
        onlooker.see(Onlooker.text(Onlooker.TITLE, FIRST));
        TimeUnit.SECONDS.sleep(2);

        clock.begin("scroll");
        for (int notch = 0; notch < NOTCHES; notch++) {
            onlooker.fire(".card-grid .virtual-flow", wheel());
            TimeUnit.MILLISECONDS.sleep(30);
        }
        onlooker.see(Onlooker.text(Onlooker.TITLE, FIRST).negate());

        clock.begin("search");
        for (String typed : WANTED.split("", 0)) {
            onlooker.fire(
                    SEARCH, new KeyEvent(KeyEvent.KEY_TYPED, typed, "", KeyCode.UNDEFINED, false, false, false, false));
            TimeUnit.MILLISECONDS.sleep(120);
        }
        onlooker.see(Onlooker.text(Onlooker.TITLE, "Osaka, no. 4127"));
        clock.print();
    }

    private static ScrollEvent wheel() {
        return new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                0,
                -120,
                0,
                -120,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
    }
}
