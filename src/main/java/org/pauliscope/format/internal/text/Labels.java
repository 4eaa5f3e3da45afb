package org.pauliscope.format.internal.text;

/** What counts as a Pauli label. */
public final class Labels {
    private Labels() {}

    /** The letter code, 0 to 3. Every spelling of the identity gives 0. */
    public static int codeOf(char letter) {
        return switch (letter) {
            case 'X', 'x' -> 1;
            case 'Y', 'y' -> 2;
            case 'Z', 'z' -> 3;
            default -> 0;
        };
    }

    public static boolean isLetter(char c) {
        return codeOf(c) != 0 || c == 'I' || c == 'i';
    }

    /** A letter for every qubit, all in one case: in {@code iX} the i is more likely the imaginary unit. */
    public static boolean isWhole(Source source, Span span, boolean identityAsE) {
        boolean upper = source.at(span.start()) < 'a';
        for (int i = span.start(); i < span.end(); i++) {
            char c = source.at(i);
            if (!(isLetter(c) || (identityAsE && (c == 'e' || c == 'E'))) || (c < 'a') != upper) {
                return false;
            }
        }
        return !span.isEmpty();
    }

    /** One Pauli string and nothing else, such as {@code XZI}, {@code X0 Z1} or {@code [X_0 Z_1]}. */
    public static boolean isOneString(Source source, Span span) {
        if (isWhole(source, span, false) || (span.length() == 2 && source.text().startsWith("[]", span.start()))) {
            return true;
        }
        boolean indexed = false;
        for (int i = span.start(); i < span.end(); i++) {
            char c = source.at(i);
            char before = i == span.start() ? ' ' : source.at(i - 1);
            if (Source.isDigit(c)) {
                if (!isLetter(before) && !Source.isDigit(before) && before != '_') {
                    return false;
                }
                indexed = true;
            } else if (!isLetter(c) && " _*[]".indexOf(c) < 0) {
                return false;
            }
        }
        return indexed;
    }

    /** Whether at least half of a word is Pauli letters, so that it is more likely a slip than a name. */
    public static boolean isMisspelt(String word) {
        long letters = word.chars().filter(Character::isLetter).count();
        return word.chars().anyMatch(c -> codeOf((char) c) != 0 || c == 'I')
                && 2 * word.chars().filter(c -> isLetter((char) c)).count() >= letters;
    }
}
