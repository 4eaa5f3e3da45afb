package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.plausibility.Doubt;

/** A doubt about a state or counts, with the button that fixes it. It takes no space while there is none. */
@API(status = INTERNAL)
public final class DoubtNotice extends VBox {
    private final Label text;
    private final Button fix;
    private final String subject;
    private @Nullable Doubt shown;

    /** {@code subject} is what a fix would reverse, after "the". */
    public DoubtNotice(String id, String subject, Consumer<Doubt> fixer) {
        super(6);
        this.subject = subject;
        text = Controls.notice(id);
        fix = Controls.smallButton(
                id + "-fix", "Fix", () -> Optional.ofNullable(shown).ifPresent(fixer), "accent");
        getChildren().addAll(text, fix);
        Controls.showWhile(Controls.styled(this, "note"), text.visibleProperty());
    }

    public void show(@Nullable Doubt doubt) {
        shown = doubt;
        text.setText(doubt == null ? "" : doubt.text());
        if (doubt != null && doubt.hasFix()) {
            fix.setText(doubt.fix(subject));
        }
        Controls.setShown(fix, doubt != null && doubt.hasFix());
    }
}
