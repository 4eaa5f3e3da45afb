package org.pauliscope.ui.experiment;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pauliscope.bench.Experiment;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.ReadingChoices;
import org.pauliscope.ui.model.Prompts;

/** How the counts are to be read. A field for a basis, the shots, a schedule or a key appears only once they turn out to need it. */
final class HintFields extends VBox {
    private final CountsEntry entry;
    private final CheckBox reversed = Controls.explained(
            Controls.identified(new CheckBox("Bit strings run the other way"), "reverse-bits"),
            "By default digit k of a bit string belongs to letter k of its basis, which is what Qiskit prints for PauliScope's circuits.");
    private final CheckBox split = Controls.explained(
            Controls.identified(new CheckBox("Split the coefficients"), "split-estimate"),
            "Shares each coefficient among the circuits as suits a guess of the state. It is unbiased for any counts, and is what schedules of ICS and Split are made for.");
    private final TextField basis = Controls.styled(Controls.identified(new TextField(), "counts-basis"), "mono");
    private final TextField shots = Controls.identified(new TextField(), "counts-shots");
    private final HBox basisRow = Controls.row(Controls.label("Basis", "text-muted"), basis);
    private final HBox shotsRow = Controls.row(Controls.label("Shots of each circuit", "text-muted"), shots);
    private final ChoiceBox<String> key = Controls.choice(
            "counts-key", "Which counts", List.of(), name -> name.isEmpty() ? "The usual" : Quotes.printable(name));
    private final HBox keyRow = Controls.row(Controls.label("Read", "text-muted"), key);
    private final Label opened = Controls.styled(new Label(), "text-muted");
    private final HBox scheduleRow;
    private final ReadingChoices readings;
    /** Of the results that these needs were found for. A field stays while it is being filled in. */
    private IdentityKey needsFor = new IdentityKey("");

    private final Set<Remedy.Action> needs = EnumSet.noneOf(Remedy.Action.class);
    private boolean following;

    HintFields(CountsEntry entry, Prompts prompts) {
        super(8);
        this.entry = entry;
        basis.setAccessibleText("Basis");
        shots.setAccessibleText("Shots of each circuit");
        shots.setPrefColumnCount(6);
        opened.setMnemonicParsing(false);
        scheduleRow = Controls.row(
                Controls.button(
                        "counts-schedule",
                        "Open the schedule…",
                        () -> prompts.fileToOpen("Open the schedule").ifPresent(entry::openSchedule)),
                opened);
        readings = new ReadingChoices(
                format -> entry.change(results -> results.with(results.hints().withFormat(format))));
        getChildren().addAll(new FlowPane(14, 6, split, reversed), readings, keyRow, basisRow, shotsRow, scheduleRow);
        key.setPrefWidth(300);
        key.valueProperty().addListener((property, old, now) -> {
            if (!following && now != null) {
                entry.change(results -> results.with(results.hints().withKey(now)));
            }
        });
        split.setOnAction(event -> entry.change(results -> results.splitting(split.isSelected())));
        List.of(reversed.selectedProperty(), basis.textProperty(), shots.textProperty())
                .forEach(value -> value.addListener((property, old, now) -> {
                    if (!following) {
                        entry.change(results -> results.with(
                                results.hints().typed(reversed.isSelected(), basis.getText(), shots.getText())));
                    }
                }));
    }

    void update() {
        Experiment.Results results = entry.results();
        Controls.setShown(this, results != null);
        if (results == null) {
            return;
        }
        if (!needsFor.equals(new IdentityKey(results.text()))) {
            needsFor = new IdentityKey(results.text());
            needs.clear();
            readings.clear();
            key.getItems().clear();
        }
        Optional.ofNullable(entry.outcome.get())
                .map(CountsEntry.Outcome::missing)
                .filter(missing -> missing != Remedy.Action.CHOOSE_COUNTS && missing != Remedy.Action.CHOOSE_FORMAT)
                .ifPresent(needs::add);
        Experiment.Hints hints = results.hints();
        following = true;
        split.setSelected(results.target().split());
        reversed.setSelected(hints.reversed());
        Map.of(basis, hints.basis(), shots, hints.shots()).forEach((field, text) -> {
            if (!field.getText().equals(text)) {
                field.setText(text);
            }
        });
        showKeys(hints.key());
        readings.show(
                Optional.ofNullable(entry.outcome.get())
                        .map(CountsEntry.Outcome::notes)
                        .orElse(List.of()),
                hints.formats());
        following = false;
        opened.setText(hints.scheduleName());
        Controls.setShown(
                basisRow,
                needs.contains(Remedy.Action.GIVE_BASIS) || !hints.basis().isEmpty());
        Controls.setShown(
                shotsRow,
                needs.contains(Remedy.Action.GIVE_SHOTS) || !hints.shots().isEmpty());
        Controls.setShown(scheduleRow, !needs.isEmpty() || !hints.schedule().isEmpty());
    }

    /** Keys stay on offer once they have been seen, since a choice among runs can lead to one among registers. */
    private void showKeys(String chosen) {
        CountsEntry.Outcome outcome = entry.outcome.get();
        Stream.concat(
                        outcome == null ? Stream.empty() : outcome.keys().stream(),
                        Stream.of(chosen).filter(name -> !name.isEmpty()))
                .filter(name -> !key.getItems().contains(name))
                .forEach(key.getItems()::add);
        if (outcome != null
                && outcome.measured() != null
                && chosen.isEmpty()
                && !key.getItems().isEmpty()
                && !key.getItems().contains("")) {
            key.getItems().add(0, "");
        }
        key.setValue(key.getItems().contains(chosen) ? chosen : null);
        Controls.setShown(keyRow, !key.getItems().isEmpty());
    }
}
