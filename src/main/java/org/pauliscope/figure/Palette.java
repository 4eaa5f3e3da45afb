package org.pauliscope.figure;

import java.util.Arrays;
import java.util.List;
import org.pauliscope.pauli.Pauli;

/** The colours of every figure. X, Y and Z take Okabe and Ito's hues, which colour-blind readers can tell apart. */
public enum Palette {
    LIGHT(0xffffff, 0x1f2328, 0x636c76, 0x8c959f, 0xcc5500, 0x008f68, 0x0072b2, 0x7c4dd6, 0xf5b800, 0xcf222e),
    DARK(0x0d1117, 0xe6edf3, 0x9aa4af, 0x7d8590, 0xff9552, 0x35d0a2, 0x58b0f5, 0xb392f0, 0xe8c547, 0xff7b72),
    GREYSCALE(0xffffff, 0x000000, 0x505050, 0xb4b4b4, 0x8a8a8a, 0x585858, 0x181818, 0x000000, 0xaaaaaa, 0x000000);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Colour> colours;

    Palette(int... rgb) {
        colours = Arrays.stream(rgb).mapToObj(Colour::of).toList();
    }

    public Colour paper() {
        return colours.get(0);
    }

    public Colour ink() {
        return colours.get(1);
    }

    public Colour muted() {
        return colours.get(2);
    }

    public Colour letter(Pauli letter) {
        return colours.get(3 + letter.ordinal());
    }

    /** The user's own diagram, and what is selected. */
    public Colour accent() {
        return colours.get(7);
    }

    /** What a step changed. */
    public Colour glow() {
        return colours.get(8);
    }

    public Colour danger() {
        return colours.get(9);
    }

    public Colour grid() {
        return ink().faded(0.1);
    }

    /** For telling data series apart. The first is the accent. */
    public Colour series(int index) {
        return colours.get(new int[] {7, 2, 4, 5, 6, 8, 9}[index % 7]);
    }

    public List<Colour> all() {
        return colours;
    }
}
