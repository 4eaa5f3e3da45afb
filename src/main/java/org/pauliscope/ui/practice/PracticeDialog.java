package org.pauliscope.ui.practice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.practice.Exercise;
import org.pauliscope.practice.Handout;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** Practice on the open Hamiltonian or a random one, and the same questions as a handout. Closing it forgets nothing. */
@API(status = INTERNAL)
public final class PracticeDialog {
    private static final int LAST_SEED = 999_999_999;

    private final Practice practice = new Practice();
    private final Study study;
    private final Exports exports;
    private final ChoiceBox<Boolean> random = Controls.choice(
            "practice-source",
            "Hamiltonian",
            List.of(false, true),
            drawn -> drawn ? "A random Hamiltonian" : "The open Hamiltonian");
    private final NumberField seed = NumberField.whole("practice-seed", "Seed", 1, 0, LAST_SEED);
    private final QuestionPane question = new QuestionPane(practice, this::another);
    private final VBox content;
    private List<Object> begunFor = List.of();

    public static PracticeDialog of(Workbench workbench) {
        return workbench.feature(PracticeDialog.class, PracticeDialog::new);
    }

    private PracticeDialog(Workbench workbench) {
        study = workbench.study;
        exports = workbench.exports;
        PracticePicture picture = new PracticePicture(practice, workbench.display);
        picture.setPrefSize(620, 480);
        HBox.setHgrow(picture, Priority.ALWAYS);
        HBox seeding = Controls.row(
                Controls.label("Seed", "text-muted"),
                Controls.explained(seed, "One seed gives everyone the same Hamiltonian."));
        seeding.visibleProperty().bind(random.valueProperty());
        HBox body = new HBox(16, question, picture);
        VBox.setVgrow(body, Priority.ALWAYS);
        content = new VBox(
                12,
                Controls.row(
                        random,
                        seeding,
                        Controls.spacer(),
                        Controls.smallButton("practice-restart", "Start again", this::start),
                        handouts()),
                body);
        List.of(random.valueProperty(), seed.value)
                .forEach(choice -> choice.addListener((property, old, now) -> start()));
    }

    public void show(Window owner) {
        if (!subject().equals(begunFor)) {
            random.setValue(!Exercise.suits(study.hamiltonian()));
            start();
        }
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Practice", content, "Close");
        dialog.show();
        Platform.runLater(() -> Platform.runLater(question::focus));
    }

    private List<Object> subject() {
        return List.of(study.document(), study.settings().construction());
    }

    private void start() {
        begunFor = subject();
        practice.start(() -> random.getValue()
                ? Exercise.random(seed.longValue())
                : Exercise.of(
                        study.document().title(),
                        study.hamiltonian(),
                        study.settings().construction(),
                        study.names()));
    }

    private void another() {
        if (random.getValue()) {
            seed.value.set((seed.value.get() + 1) % (LAST_SEED + 1));
        } else {
            random.setValue(true);
        }
    }

    private MenuButton handouts() {
        MenuButton menu = Controls.styled(
                Controls.identified(new MenuButton("Handout", new FontIcon(Feather.PRINTER)), "handout"), "small");
        menu.disableProperty().bind(practice.run.isNull());
        for (Handout.Paper paper : Handout.Paper.values()) {
            for (boolean key : new boolean[] {false, true}) {
                String kind = key ? "key" : "worksheet";
                MenuItem item =
                        MenuItems.item("The " + kind + ", on " + paper.title + "…", "", () -> save(paper, key, kind));
                item.setId("handout-" + kind + "-" + paper.title.toLowerCase(Locale.ROOT));
                menu.getItems().add(item);
            }
        }
        return Controls.explained(menu, "These questions as a PDF, or their answers.");
    }

    private void save(Handout.Paper paper, boolean key, String kind) {
        Practice.Run run = practice.run.get();
        if (run != null) {
            String stem = random.getValue()
                    ? "random-" + seed.longValue()
                    : study.document().fileStem();
            exports.askNamed(
                    "Save the " + kind, stem + "-" + kind, "pdf", progress -> Handout.pdf(run.exercise(), paper, key));
        }
    }
}
