package groundswell.app.ui.controls;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import groundswell.app.words.Words;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;

/** Black on white in both themes, since many cameras cannot read an inverted code. */
public final class QrCode {
    private static final int QUIET_ZONE = 4;
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;

    private QrCode() {}

    /** Of ASCII text, at most {@code size} pixels wide, with a whole number of them for each module. */
    public static ImageView of(String text, int size) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException(tooLong);
        }
        int count = modules.getWidth();
        int scale = Math.max(1, size / (count + 2 * QUIET_ZONE));
        int side = scale * (count + 2 * QUIET_ZONE);
        WritableImage image = new WritableImage(side, side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                int column = x / scale - QUIET_ZONE;
                int row = y / scale - QUIET_ZONE;
                boolean inside = Math.min(column, row) >= 0 && Math.max(column, row) < count;
                image.getPixelWriter().setArgb(x, y, inside && modules.get(column, row) == 1 ? BLACK : WHITE);
            }
        }
        ImageView view = new ImageView(image);
        view.setSmooth(false);
        view.setAccessibleText(Words.text("common.qrCode", text));
        return view;
    }
}
