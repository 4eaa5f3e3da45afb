package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** The bundled fonts. With them, text has the same size on every machine and in every format. */
public enum Typeface {
    REGULAR("roboto/Roboto-Regular.ttf"),
    BOLD("roboto/Roboto-Bold.ttf"),
    MONO("jetbrains_mono/JetBrainsMono-Bold.ttf");

    private static final Map<Typeface, Font> FONTS = new ConcurrentHashMap<>();
    private static final Map<Integer, Double> ADVANCES = new ConcurrentHashMap<>();

    private final String resource;

    Typeface(String resource) {
        this.resource = resource;
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + resource));
    }

    Font font(double size) {
        return FONTS.computeIfAbsent(this, Typeface::load).deriveFont((float) size);
    }

    private Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Cannot load the font " + resource, e);
        }
    }

    /** A stretch of text that one font can paint. {@code drop} is how far it lies below the baseline. */
    @API(status = INTERNAL)
    public record Piece(String text, Typeface face, double size, double drop) {}

    /** Roboto has few symbols. A raised or lowered one that it lacks is made from its plain form, and another is borrowed. */
    @API(status = INTERNAL)
    public List<Piece> pieces(String text, double size) {
        Font own = FONTS.computeIfAbsent(this, Typeface::load);
        List<Piece> pieces = new ArrayList<>();
        String rest = text;
        for (int lacking = own.canDisplayUpTo(rest); lacking >= 0; lacking = own.canDisplayUpTo(rest)) {
            String symbol = Character.toString(rest.codePointAt(lacking));
            String plain = Normalizer.normalize(symbol, Normalizer.Form.NFKC);
            char first = symbol.charAt(0);
            pieces.add(new Piece(rest.substring(0, lacking), this, size, 0));
            pieces.add(
                    first >= '⁰' && first <= '₎' && own.canDisplayUpTo(plain) < 0
                            ? new Piece(plain, this, 0.7 * size, (first >= '₀' ? 0.14 : -0.33) * size)
                            : new Piece(MONO.font(size).canDisplayUpTo(symbol) < 0 ? symbol : "?", MONO, size, 0));
            rest = rest.substring(lacking + symbol.length());
        }
        pieces.add(new Piece(rest, this, size, 0));
        return pieces;
    }

    private double advance(char character) {
        return pieces(String.valueOf(character), 100).stream()
                .mapToDouble(piece -> piece.face()
                        .font(piece.size())
                        .getStringBounds(piece.text(), new FontRenderContext(null, true, true))
                        .getWidth())
                .sum();
    }

    public double width(String text, double size) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            width += Character.isLowSurrogate(character)
                    ? 0
                    : ADVANCES.computeIfAbsent(4 * character + ordinal(), unused -> advance(character));
        }
        return width * size / 100;
    }

    /** Breaks text at spaces into lines no wider than {@code limit}. */
    public List<String> wrap(String text, double size, double limit) {
        return Prose.wrap(text, line -> width(line, size) <= limit);
    }

    /** One line or two, the second of them abridged if need be. */
    @API(status = INTERNAL)
    public List<String> inTwoLines(String text, double size, double limit) {
        List<String> lines = wrap(text, size, limit);
        return lines.size() <= 2
                ? lines
                : List.of(lines.get(0), abridged(String.join(" ", lines.subList(1, lines.size())), size, limit));
    }

    /** The text, with its middle left out if it is wider than {@code limit}. Names tend to differ at their ends. */
    public String abridged(String text, double size, double limit) {
        String shown = text;
        for (int kept = Math.min(text.length(), 200) - 1; kept > 1 && width(shown, size) > limit; kept--) {
            shown = text.substring(0, (kept + 1) / 2) + "…" + text.substring(text.length() - kept / 2);
        }
        return shown;
    }
}
