package org.pauliscope.format.internal.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Lexer.Kind;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Reads one Pauli operator in any spelling: XZI, Z3, Z 3, Z_{3}, Z(3), Z(q(3)), Z('a'), XY|[0, 1] or \sigma^z_3. */
final class OperatorParser {
    private static final int NONE = -1;
    private static final Pattern WHOLE_IDENTITY = Pattern.compile("(?m)\\* [Ii]\\^\\d{1,9}(?=\\h*+(?:[-+]|$))");

    private final ParseContext parse;
    private final Lexer lexer;

    OperatorParser(ParseContext parse, Lexer lexer) {
        this.parse = parse;
        this.lexer = lexer;
    }

    Summand operator() {
        int at = lexer.start;
        if (lexer.take('σ')) {
            return sigma(at);
        }
        Span letters = lexer.content;
        int code = Labels.codeOf(parse.source.at(letters.start()));
        if (lexer.kind == Kind.INDEXED) {
            return indexed(at, code, index());
        }
        lexer.advance();
        if (lexer.is('|') && lexer.peek() == '[') {
            return besideTheirQubits(letters);
        }
        if (letters.length() > 1) {
            return parse.label(letters);
        }
        if (code == 0 && lexer.is('^') && isWholeIdentity(at)) {
            lexer.advance();
            parse.stateQubits(lexer.start, lexer.number);
            parse.saw(Dialect.MYQLM);
            lexer.advance();
            return parse.label(letters);
        }
        if (lexer.is('(') && (!lexer.afterSpace || (!lexer.afterNewline && Source.isDigit(lexer.peek())))) {
            return called(at, code);
        }
        if (!lexer.afterSpace && lexer.take('[')) {
            int slot = index();
            lexer.expect(']');
            return indexed(at, code, slot);
        }
        if (lexer.isInteger() && !lexer.afterNewline) {
            return indexed(at, code, index());
        }
        if (lexer.take('_')) {
            parse.saw(Dialect.INDEXED);
            return indexed(at, code, bracketedIndex());
        }
        if (lexer.is('^') && lexer.peek() == '{') {
            return superscripted(at, code);
        }
        return parse.label(letters);
    }

    /** myQLM's constant, "* I^4 +". Beside other operators the power would be a tensor power of something. */
    private boolean isWholeIdentity(int at) {
        int from = Math.max(0, at - 2);
        return WHOLE_IDENTITY
                .matcher(parse.source.text())
                .region(from, parse.source.length())
                .lookingAt();
    }

    private Summand besideTheirQubits(Span letters) {
        parse.saw(Dialect.MYQLM);
        lexer.advance();
        Summand string = Summand.indexedIdentity(letters.start());
        for (int at = letters.start(); at < letters.end(); at++) {
            lexer.expect(at == letters.start() ? '[' : ',');
            string.multiply(Summand.indexed(at, Labels.codeOf(parse.source.at(at)), index()));
        }
        lexer.expect(']');
        return string;
    }

    private Summand indexed(int at, int code, int slot) {
        parse.saw(Dialect.INDEXED);
        return Summand.indexed(at, code, slot);
    }

    private int index() {
        if (!lexer.isInteger() && lexer.kind != Kind.INDEXED) {
            throw parse.fault(lexer.start, "A qubit index must be a whole number. Write out every term.");
        }
        int slot = parse.wires.slot(lexer.start, lexer.number);
        lexer.advance();
        return slot;
    }

    private int bracketedIndex() {
        boolean braced = lexer.take('{');
        boolean parenthesised = lexer.take('(');
        if (lexer.kind == Kind.INDEXED) {
            throw lexer.unexpected("a qubit index");
        }
        int slot = index();
        if (parenthesised) {
            lexer.expect(')');
        }
        if (braced) {
            lexer.expect('}');
        }
        return slot;
    }

    /** Z^{(3)} is Z on qubit 3, and Z^{⊗3} is ZZZ. */
    private Summand superscripted(int at, int code) {
        lexer.advance();
        lexer.advance();
        Summand operator;
        if (lexer.is('(')) {
            operator = indexed(at, code, bracketedIndex());
        } else if (lexer.take('⊗') && lexer.isInteger() && lexer.number >= 1) {
            operator = parse.label(at, (int) lexer.number, k -> code);
            lexer.advance();
        } else {
            throw parse.fault(lexer.start, "This superscript is neither a qubit, as in Z^{(3)}, nor a tensor power.");
        }
        lexer.expect('}');
        return operator;
    }

    /** The axis and the qubit may each be the subscript or the superscript. */
    private Summand sigma(int at) {
        int code = NONE;
        int slot = NONE;
        boolean adjoining = !lexer.afterSpace && (lexer.kind == Kind.LABEL || lexer.kind == Kind.INDEXED);
        while (adjoining || lexer.take('_') || lexer.take('^')) {
            adjoining = false;
            boolean braced = lexer.take('{');
            boolean axis = (lexer.kind == Kind.LABEL || lexer.kind == Kind.INDEXED) && lexer.content.length() == 1;
            if (axis && code == NONE && parse.source.at(lexer.start) != 'i') {
                code = Labels.codeOf(parse.source.at(lexer.start));
                if (lexer.kind == Kind.INDEXED && slot == NONE) {
                    slot = index();
                } else if (lexer.kind == Kind.LABEL) {
                    lexer.advance();
                }
            } else if (slot == NONE && !lexer.is('+') && !lexer.is('-')) {
                slot = bracketedIndex();
            } else {
                code = NONE;
                break;
            }
            if (braced) {
                lexer.expect('}');
            }
        }
        if (code == NONE) {
            throw parse.fault(at, "A sigma needs one axis, x, y or z, and at most one qubit, as in \\sigma^x_0.");
        }
        int letter = code;
        return slot == NONE ? parse.label(at, 1, k -> letter) : indexed(at, code, slot);
    }

    /** The identity may name any number of wires. */
    private Summand called(int at, int code) {
        lexer.advance();
        if (lexer.kind == Kind.NAME && lexer.peek() == '=') {
            lexer.advance();
            lexer.advance();
        }
        boolean listed = lexer.take('[');
        List<Integer> slots = new ArrayList<>();
        while (!lexer.is(listed ? ']' : ')') && slots.size() <= Limits.QUBITS) {
            slots.add(wire());
            if (!lexer.take(',')) {
                break;
            }
        }
        if (listed) {
            lexer.expect(']');
        }
        lexer.expect(')');
        parse.saw(parse.source.text().startsWith("spin.", at) ? Dialect.CUDA_Q : Dialect.PENNYLANE);
        if (code != 0 && slots.size() != 1) {
            throw parse.fault(at, "X, Y and Z each act on exactly one qubit.");
        }
        return code == 0 ? Summand.indexedIdentity(at) : indexed(at, code, slots.get(0));
    }

    private int wire() {
        int at = lexer.start;
        if (lexer.kind == Kind.NUMBER) {
            return index();
        }
        String name = "";
        if (lexer.kind == Kind.STRING) {
            name = parse.source.text(lexer.content);
            lexer.advance();
            return parse.wires.slot(at, name);
        }
        if (lexer.kind == Kind.NAME) {
            name = parse.source.text(lexer.content);
            lexer.advance();
        } else if (!lexer.is('(')) {
            throw lexer.unexpected("a qubit's index or name");
        }
        if (!lexer.is('(') && !lexer.is('[')) {
            return parse.wires.slot(at, name);
        }
        parse.saw(Dialect.CIRQ);
        char close = lexer.is('(') ? ')' : ']';
        List<Double> indices = new ArrayList<>();
        do {
            lexer.advance();
            if (!lexer.isInteger() || indices.size() == 2) {
                throw lexer.unexpected("a qubit index");
            }
            indices.add(lexer.number);
            lexer.advance();
        } while (lexer.is(','));
        lexer.expect(close);
        return parse.wires.slot(at, name, indices);
    }
}
