package org.pauliscope.format.internal.containers;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Source;

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-16, UTF-8 or Windows-1252 by its content. */
public final class TextDecoder {
    private static final int EXAMINED = 4096;
    private static final char ESCAPE = 0x1B;
    private static final int PICKLE = 0x80;

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        if (bytes.length > 1 && startsWith(bytes, PICKLE) && bytes[1] >= 2 && bytes[1] <= 5) {
            throw new FormatException(
                    "This is a Python pickle, which can run code and is never opened. Save what it holds as JSON, or a state with np.save.");
        }
        String text = characters(bytes);
        int controls = 0;
        for (int i = 0; i < Math.min(text.length(), EXAMINED); i++) {
            char c = text.charAt(i);
            // One stray character, or a terminal's colour codes, are better refused at their place.
            if (c < ' ' && c != ESCAPE && !Source.isSpace(c) && ++controls > 1) {
                throw new FormatException("This is a binary file, and neither HDF5 nor zip. Save it as text: "
                        + "by printing it, or with plain_text=True in OpenFermion.");
            }
        }
        return text;
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (mostlyZero(bytes, 0) != mostlyZero(bytes, 1)) {
            return new String(bytes, mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        String text = new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
        // Terms are ASCII, so a wrong guess of the code page can spoil a title or fail, but not change a value.
        return start == 0 && text.indexOf('\uFFFD') >= 0 ? new String(bytes, Charset.forName("windows-1252")) : text;
    }

    /** ASCII in UTF-16 has a zero in every second byte. */
    private static boolean mostlyZero(byte[] bytes, int first) {
        int balance = 0;
        for (int i = first; i < Math.min(bytes.length, EXAMINED); i += 2) {
            balance += bytes[i] == 0 ? 1 : -1;
        }
        return balance > 0;
    }
}
