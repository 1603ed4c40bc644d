package groundswell.app.cover;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import groundswell.app.testing.Hostile;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverPicturesTest {
    @TempDir
    Path folder;

    @Test
    void aBigNoisyPngFitsTheChainWithItsTransparentPartWhite() throws IOException {
        Random random = new Random(1);
        IntBinaryOperator pixels = (x, y) -> x < 1000 ? 0 : random.nextInt() | 0xff000000;

        BufferedImage cover = coverOf(picture("png", 2000, 1200, pixels));

        assertThat(new Color(cover.getRGB(10, 10)).getGreen()).isGreaterThan(245);
    }

    @Test
    void aTallJpegIsCutToItsMiddle() throws IOException {
        IntBinaryOperator pixels = (x, y) -> (Math.abs(y - 1000) < 200 ? Color.BLUE : Color.RED).getRGB();

        BufferedImage cover = coverOf(picture("jpeg", 400, 2000, pixels));

        for (int y : new int[] {0, cover.getHeight() - 1}) {
            assertThat(new Color(cover.getRGB(10, y)).getBlue()).isGreaterThan(230);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ffffffff, ffffffff",
        "ff000000, ff000000",
        "ffffee58, ffffee58",
        "ffffffff, ff000000",
        "60ffffff, 60ffffff"
    })
    void aLogoOnAClearBackgroundStandsOutWhetherLightOrDark(String left, String right) throws IOException {
        IntBinaryOperator pixels = (x, y) -> Math.abs(y - 225) < 50 && Math.abs(Math.abs(x - 400) - 150) < 100
                ? Integer.parseUnsignedInt(x < 400 ? left : right, 16)
                : 0;
        byte[] png = picture("png", 800, 450, pixels);

        for (BufferedImage cover :
                List.of(coverOf(png), CoverPictures.pixels(new Cover(png)).orElseThrow())) {
            assertThat(Math.abs(green(cover, 250, 225) - green(cover, 10, 10))).isGreaterThan(70);
            assertThat(Math.abs(green(cover, 550, 225) - green(cover, 10, 10))).isGreaterThan(70);
        }
    }

    @Test
    void whiteInsideADarkBadgeNeedsNoDarkBackground() throws IOException {
        IntBinaryOperator pixels = (x, y) -> {
            double radius = Math.hypot(x - 400, y - 225);
            return radius > 200 ? 0 : (radius > 180 ? Color.BLACK : Color.WHITE).getRGB();
        };

        assertThat(green(coverOf(picture("png", 800, 450, pixels)), 10, 10)).isGreaterThan(245);
    }

    @Test
    void aLogoIsShownWholeWhereTheCutWouldTakePartOfIt() throws IOException {
        IntBinaryOperator pixels = (x, y) -> Math.abs(x - 250) < 100 && y < 100 ? Color.BLACK.getRGB() : 0;

        assertThat(green(coverOf(picture("png", 500, 500, pixels)), 400, 70)).isLessThan(20);
    }

    @Test
    void aWhollyClearPictureIsRefused() throws IOException {
        assertThat(refusalOf(picture("png", 16, 9, (x, y) -> 0))).contains("wholly transparent");
    }

    @Test
    void tooManyPixelsAreRefusedWithTheNumbers() throws IOException {
        assertThat(refusalOf(declaring(20_000, 20_000)))
                .matches(".*too many pixels: 20.?000 × 20.?000 is 400 megapixels, and the limit is 200.*");
        assertThat(refusalOf(declaring(70_000, 10))).containsPattern("a side can have at most 65.?535");
    }

    @ParameterizedTest
    @CsvSource({
        "WebP, 52494646ec0500005745425056503820",
        "HEIC, 0000001c6674797068656963000000006d696631686569636d696166",
        "AVIF, 0000001c667479706176696600000000617669666d6966316d696166",
        "GIF, 474946383961",
        "PDF, 255044462d312e37",
        "TIFF, 49492a0008000000",
        "BMP, 424d",
        "JPEG XL, ff0a"
    })
    void anotherFormatIsNamedWhateverTheFileIsCalled(String format, String start) throws IOException {
        assertThat(refusalOf(Arrays.copyOf(HexFormat.of().parseHex(start), 64)))
                .startsWith("cover.jpg is in the " + format + " format");
    }

    @ParameterizedTest
    @CsvSource({
        "'\uFEFF<?xml version=\"1.0\"?><!-- logo --><svg width=\"1\"/>', in the SVG format",
        "<!DOCTYPE html><html><svg/></html>, a web page",
        "'', an empty file"
    })
    void aDrawingAWebPageAndAnEmptyFileAreNamed(String text, String cause) throws IOException {
        assertThat(refusalOf(text.getBytes(StandardCharsets.UTF_8))).startsWith("cover.jpg is " + cause);
    }

    @Test
    void aSinglePixelIsEnough() throws IOException {
        assertThat(coverOf(picture("png", 1, 1, (x, y) -> -1)).getWidth()).isEqualTo(800);
    }

    @Test
    void whatIsNoPictureIsRefusedByName() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.png"), "Not a picture");

        assertRefused("BadPicture", () -> CoverPictures.fromFile(notes)).contains("notes.png");
        assertRefused("BadPicture", () -> CoverPictures.fromFile(folder.resolve("absent.png")))
                .contains("no file");
        assertRefused("BadPicture", () -> CoverPictures.fromFile(folder)).contains("is a folder");
        assertThat(CoverPictures.pixels(new Cover(Files.readAllBytes(notes)))).isEmpty();
        assertThat(CoverPictures.pixels(Cover.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"40000, 40000", "3000, 60000", "100000000, 1"})
    void aTinyFileThatDeclaresAHugePictureIsRefusedInLittleMemory(int width, int height) throws IOException {
        byte[] png = declaring(width, height);
        Path file = Files.write(folder.resolve("huge.png"), png);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        assertRefused("BadPicture", () -> CoverPictures.fromFile(file));
        assertThat(CoverPictures.pixels(new Cover(png))).isEmpty();

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(150_000_000);
    }

    /** The stored picture has its red quarter at the upper left. */
    @ParameterizedTest
    @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1", "9,0,0"})
    void aPhotoIsTurnedAsItsCameraSays(int orientation, int right, int low) throws IOException {
        byte[] jpeg = picture("jpeg", 300, 200, (x, y) -> (x < 150 && y < 100 ? Color.RED : Color.BLUE).getRGB());
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001"
                        + "011200030000000100%02x0000".formatted(orientation) + "00000000");
        int afterJfif = 20;
        byte[] tagged = ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, afterJfif)
                .put(exif)
                .put(jpeg, afterJfif, jpeg.length - afterJfif)
                .array();

        BufferedImage cover = coverOf(tagged);

        assertThat(new Color(cover.getRGB(20 + 760 * right, 20 + 410 * low)).getRed())
                .isGreaterThan(230);
    }

    @ParameterizedTest
    @CsvSource({"cmyk.jpg, 32, 96, 160", "grey-with-alpha.png, 64, 64, 64"})
    void printAndGreyPicturesKeepTheirColours(String name, int red, int green, int blue) throws IOException {
        try (InputStream in = CoverPicturesTest.class.getResourceAsStream(name)) {
            Color seen = new Color(coverOf(in.readAllBytes()).getRGB(400, 225));

            assertThat(seen.getRed()).isCloseTo(red, within(6));
            assertThat(seen.getGreen()).isCloseTo(green, within(6));
            assertThat(seen.getBlue()).isCloseTo(blue, within(6));
        }
    }

    @ParameterizedTest
    @CsvSource({"jpeg, 2", "png, 2", "jpeg, 100", "png, 100"})
    void aPartOfAFileIsRefusedAsCutOff(String format, int parts) throws IOException {
        byte[] whole = picture(format, 300, 200, (x, y) -> x * y | 0xff000000);

        assertThat(refusalOf(Arrays.copyOf(whole, whole.length / parts))).contains("cut off");
    }

    @Test
    void aCoverInAnotherFormatOrOfCountlessScansIsNotShown() throws IOException {
        assertThat(CoverPictures.pixels(new Cover(picture("gif", 16, 9, (x, y) -> 0))))
                .isEmpty();
        assertThat(CoverPictures.pixels(Hostile.progressiveJpeg(0))).isPresent();
        assertThat(CoverPictures.pixels(Hostile.progressiveJpeg(100))).isEmpty();
    }

    private String refusalOf(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("cover.jpg"), content);
        return assertRefused("BadPicture", () -> CoverPictures.fromFile(file)).actual();
    }

    private static int green(BufferedImage picture, int x, int y) {
        return new Color(picture.getRGB(x, y)).getGreen();
    }

    private BufferedImage coverOf(byte[] picture) throws IOException {
        Cover cover = CoverPictures.fromFile(Files.write(folder.resolve("picture"), picture));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(cover.bytes()));
        assertThat(cover.size()).isLessThanOrEqualTo(CrowdFund.MAX_COVER_BYTES);
        assertThat(CoverPictures.pixels(cover)).isPresent();
        assertThat(image.getHeight()).isEqualTo(image.getWidth() * 9 / 16);
        return image;
    }

    private static byte[] picture(String format, int width, int height, IntBinaryOperator pixels) throws IOException {
        int type = format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, pixels.applyAsInt(x, y));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** A PNG of one pixel with another size in its header. */
    private static byte[] declaring(int width, int height) throws IOException {
        byte[] png = picture("png", 1, 1, (x, y) -> 0);
        ByteBuffer header = ByteBuffer.wrap(png).putInt(16, width).putInt(20, height);
        CRC32 checksum = new CRC32();
        checksum.update(png, 12, 17);
        header.putInt(29, (int) checksum.getValue());
        return png;
    }
}
