package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.format.workspace.Workspace;

/** Which picture of the scheme is on show, and how it is drawn. */
@API(status = INTERNAL)
public final class Viewing {
    public enum Colouring {
        LETTERS,
        VARIANCE,
        GRADIENT
    }

    /** Whether the map of bases stands in the diagram's place. It is always of the finished diagram. */
    public final BooleanProperty map = new SimpleBooleanProperty();

    public final ObjectProperty<RowOrder> rows = new SimpleObjectProperty<>(RowOrder.SHARE);
    public final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.LETTERS);
    public final BooleanProperty sideways = new SimpleBooleanProperty();

    private final Selection selection;
    private final Playback playback;
    private final Study study;
    private final Lineage lineage;

    /** The top share that was last chosen here. While the slider stands on it, the user has made no choice of their own. */
    private double suggested = 1;

    Viewing(Selection selection, Playback playback, Study study, Lineage lineage) {
        this.selection = selection;
        this.playback = playback;
        this.study = study;
        this.lineage = lineage;
        colouring.addListener((property, old, now) -> {
            selection.showLeverage.set(now == Colouring.GRADIENT);
            suggestTopShare();
        });
        selection.showLeverage.addListener((property, old, now) -> {
            if (now || colouring.get() == Colouring.GRADIENT) {
                colouring.set(now ? Colouring.GRADIENT : Colouring.LETTERS);
            }
        });
        map.addListener((property, old, now) -> {
            selection.camera.set(Camera.FIT);
            selection.edge.set(-1);
            selection.pointedBasis.set(null);
            if (now && !playback.atEnd()) {
                playback.seek(playback.lastStep());
            }
        });
        playback.scene.addListener((property, old, now) -> {
            if (now != null && !now.live()) {
                map.set(false);
            }
            suggestTopShare();
        });
    }

    /** A step, the gradient and the variance often concern rare paths, so nothing is faded for them unasked. */
    private void suggestTopShare() {
        Study.Built built = study.built.get();
        if (built != null && playback.scene.get() != null) {
            double next = playback.isLive() && colouring.get() == Colouring.LETTERS
                    ? lineage.openingShare(built.version().diagram())
                    : 1;
            if (selection.topShare.get() == suggested) {
                selection.topShare.set(next);
            }
            suggested = next;
        }
    }

    /** Back to the plain diagram. */
    public void reset() {
        map.set(false);
        colouring.set(Colouring.LETTERS);
    }

    Workspace.Picture saved() {
        return new Workspace.Picture(map.get(), rows.get().id(), colouring.get() == Colouring.VARIANCE, sideways.get());
    }

    /** For a bench that is about to open. Without a saved view, the kind of picture stays. */
    void expect(Workspace.@Nullable View saved) {
        if (saved != null) {
            Workspace.Picture picture = saved.picture();
            map.set(picture.map());
            rows.set(Arrays.stream(RowOrder.values())
                    .filter(order -> order.id().equals(picture.rows()))
                    .findFirst()
                    .orElse(RowOrder.SHARE));
            colouring.set(
                    saved.leverage() ? Colouring.GRADIENT : picture.sources() ? Colouring.VARIANCE : Colouring.LETTERS);
            sideways.set(picture.sideways());
        }
        suggested = saved == null ? 1 : Double.NaN;
        selection.topShare.set(saved == null ? 1 : saved.topShare());
    }
}
