package org.pauliscope.ui.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A field for a number in a range. Anything else is marked, explained and not applied. */
public final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    /** The last good value. */
    public final DoubleProperty value = new SimpleDoubleProperty();

    private final double least;
    private final double most;
    private final boolean whole;
    private final Tooltip complaint;
    private DoubleConsumer onEntered = entered -> {};

    private NumberField(String id, String name, double initial, double least, double most, boolean whole) {
        this.least = least;
        this.most = most;
        this.whole = whole;
        complaint = new Tooltip(
                "Enter a " + (whole ? "whole " : "") + "number from " + format(least) + " to " + format(most) + ".");
        complaint.setAutoHide(true);
        complaint.setConsumeAutoHidingEvents(false);
        setId(id);
        setAccessibleText(name);
        setAlignment(Pos.CENTER_RIGHT);
        setPrefColumnCount(5);
        setMinWidth(USE_PREF_SIZE);
        value.set(initial);
        value.addListener((property, old, now) -> showValue());
        showValue();
        // Not the action event, which would go on to press a dialog's default button with a bad value in place.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                commit();
                event.consume();
            } else if (event.isShortcutDown()
                    && event.getCode() == KeyCode.Z
                    && getText().equals(format(value.get()))) {
                // With no typing to take back, Undo means the window's.
                getScene().getAccelerators().entrySet().stream()
                        .filter(entry -> entry.getKey().match(event))
                        .findFirst()
                        .ifPresent(entry -> entry.getValue().run());
                event.consume();
            }
        });
        focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                commit();
                showValue();
            }
        });
    }

    public static NumberField real(String id, String name, double initial, double least, double most) {
        return new NumberField(id, name, initial, least, most, false);
    }

    public static NumberField whole(String id, String name, long initial, long least, long most) {
        return new NumberField(id, name, (double) initial, (double) least, (double) most, true);
    }

    /** Told of values that the user enters, and not of those set by code. */
    public void onEntered(DoubleConsumer listener) {
        onEntered = listener;
    }

    public int intValue() {
        return (int) value.get();
    }

    public long longValue() {
        return (long) value.get();
    }

    private void showValue() {
        setText(format(value.get()));
        pseudoClassStateChanged(DANGER, false);
        complaint.hide();
    }

    private String format(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number)
                .round(new MathContext(whole ? 18 : 5))
                .stripTrailingZeros();
        return whole || (Math.abs(number) >= 1e-6 && Math.abs(number) < 1e7)
                ? rounded.toPlainString()
                : rounded.toString();
    }

    private void commit() {
        if (getText().equals(format(value.get()))) {
            showValue();
            return;
        }
        double typed = parse(getText());
        if (typed >= least && typed <= most && (!whole || typed == Math.rint(typed))) {
            value.set(typed);
            showValue();
            onEntered.accept(typed);
        } else {
            pseudoClassStateChanged(DANGER, true);
            Bounds place = localToScreen(getBoundsInLocal());
            if (place != null && isFocused()) {
                complaint.show(this, place.getMinX(), place.getMaxY());
            }
        }
    }

    /** A comma groups thousands in a whole number, and is the decimal mark in any other. */
    private double parse(String text) {
        try {
            String plain = text.strip().replace('−', '-');
            return new BigDecimal(whole ? plain.replaceAll(",(?=\\d{3})", "") : plain.replace(',', '.')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Takes what was typed, and returns whether it was refused. */
    boolean refusesItsText() {
        commit();
        return getPseudoClassStates().contains(DANGER);
    }
}
