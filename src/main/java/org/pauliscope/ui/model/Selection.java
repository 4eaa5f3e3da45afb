package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.pauli.PauliString;

/** What the user has picked or is pointing at, and how they are looking at the diagram. Every pane shares it. */
public final class Selection {
    /** An edge of the user's diagram, or -1. */
    public final IntegerProperty edge = new SimpleIntegerProperty(-1);

    /** A vertex of the user's diagram, or -1. */
    public final IntegerProperty vertex = new SimpleIntegerProperty(-1);

    /** The term, basis or typed string whose paths are lit. */
    public final ObjectProperty<@Nullable PauliString> string = new SimpleObjectProperty<>();

    /** Lit instead while the pointer rests on it. */
    public final ObjectProperty<@Nullable PauliString> pointedString = new SimpleObjectProperty<>();

    /** The row of the map that was picked. It is the lit string too, and narrows the terms to those that it covers. */
    @API(status = INTERNAL)
    public final ObjectProperty<@Nullable PauliString> basis = new SimpleObjectProperty<>();

    /** The row of the map that the pointer rests on. */
    @API(status = INTERNAL)
    public final ObjectProperty<@Nullable PauliString> pointedBasis = new SimpleObjectProperty<>();

    /** How many levels of the lit paths show, while the lab walks one. */
    public final DoubleProperty litLevels = new SimpleDoubleProperty(Double.POSITIVE_INFINITY);

    public final DoubleProperty topShare = new SimpleDoubleProperty(1);
    public final BooleanProperty showLeverage = new SimpleBooleanProperty();
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.FIT);

    private final Editor editor;

    Selection(Editor editor) {
        this.editor = editor;
        string.addListener((property, old, now) -> {
            if (!Objects.equals(now, basis.get())) {
                basis.set(null);
            }
        });
        editor.current.addListener((property, old, now) -> {
            if (old != null && (now == null || !now.diagram().hasShapeOf(old.diagram()))) {
                edge.set(-1);
                vertex.set(-1);
            }
        });
    }

    public void selectEdge(int number) {
        vertex.set(-1);
        string.set(null);
        edge.set(number);
    }

    public void selectVertex(int number) {
        edge.set(-1);
        string.set(null);
        vertex.set(number);
    }

    @API(status = INTERNAL)
    public void selectBasis(PauliString picked) {
        edge.set(-1);
        vertex.set(-1);
        string.set(picked);
        basis.set(picked);
    }

    public void clear() {
        selectEdge(-1);
        pointedString.set(null);
        pointedBasis.set(null);
    }

    /** The selected edge if it has siblings to trade weight with, and otherwise -1. */
    public int adjustableEdge() {
        return isAdjustable(edge.get()) ? edge.get() : -1;
    }

    public boolean isAdjustable(int number) {
        Diagram diagram = editor.diagram();
        return diagram != null
                && number >= 0
                && number < diagram.edgeSlots()
                && diagram.hasEdge(number)
                && diagram.edgesFrom(Diagram.source(number)).length > 1;
    }
}
