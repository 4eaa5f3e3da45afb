package org.pauliscope.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.common.PopOvers;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Study;

/** The choices within the construction and the search. Each takes effect at once. */
final class OptionsPopup extends PopOver {
    private final Study study;
    private final Planning planning;
    private final NumberField floor;
    private final CheckBox byMass = Controls.identified(new CheckBox("Merge vertices by probability"), "merge-by-mass");
    private final CheckBox reduce = Controls.identified(new CheckBox("Reduce the list first"), "reduce");
    private final ChoiceBox<SearchSize> size;

    OptionsPopup(Planning planning) {
        this.planning = planning;
        study = planning.study();
        Settings settings = study.settings();
        floor = NumberField.real(
                "floor", "Weight floor", settings.construction().floor(), 0, 1);
        byMass.setSelected(settings.construction().mergeByMass());
        reduce.setSelected(settings.construction().reduce());
        List<SearchSize> sizes = new ArrayList<>(SearchSize.STEPS);
        if (!sizes.contains(settings.searchSize())) {
            sizes.add(0, settings.searchSize());
        }
        size = Controls.choice(
                "search-size",
                "Size of a searched diagram",
                sizes,
                choice -> choice.equals(SearchSize.FULL)
                        ? "No limit"
                        : Numbers.count(choice.vertices(), "vertex", "vertices"));
        size.setValue(settings.searchSize());
        CheckBox ownGuess = Controls.identified(new CheckBox("Use my own state as the guess"), "own-guess");
        Amplitudes guess = settings.guess();
        Amplitudes state = settings.state().amplitudes();
        ownGuess.setSelected(guess != null && (state == null || guess.equals(state)));
        ownGuess.setDisable(guess == null && state == null);
        Label guessHint = hint("");
        Runnable describe = () -> guessHint.setText("ICS and Split fit to "
                + Optional.ofNullable(study.settings().guess())
                        .map(own -> "the " + own.name())
                        .orElse("a guess of the state")
                + "." + (ownGuess.isDisabled() ? " To use your own, first open it under State." : ""));
        describe.run();
        ownGuess.setOnAction(event -> {
            planning.change(study.settings().guessing(ownGuess.isSelected() ? state : null));
            describe.run();
        });
        VBox content = Controls.styled(
                new VBox(
                        6,
                        Controls.label("Construction", "gallery-heading"),
                        Controls.row(Controls.label("Weight floor"), floor),
                        hint(Glossary.FLOOR),
                        byMass,
                        hint(
                                "The paper averages two merged vertices equally. Weighing them by the probability that reaches each is often better."),
                        reduce,
                        hint("Merges compatible terms, as the paper does."),
                        Controls.label("Search", "gallery-heading"),
                        Controls.row(Controls.label("Largest size"), size),
                        hint("A smaller diagram is easier to read, and has a higher variance."),
                        Controls.label("Splitting", "gallery-heading"),
                        ownGuess,
                        guessHint),
                "options");
        content.setPrefWidth(330);
        PopOvers.style(this, content);
        floor.onEntered(value -> apply());
        byMass.setOnAction(event -> apply());
        reduce.setOnAction(event -> apply());
        size.valueProperty().addListener((property, old, now) -> apply());
    }

    private static Label hint(String text) {
        return Controls.paragraph(text, "text-muted", "text-small");
    }

    private void apply() {
        ConstructionOptions options =
                new ConstructionOptions(floor.value.get(), byMass.isSelected(), reduce.isSelected());
        SearchSize chosen = size.getValue();
        planning.change(study.settings().with(options).with(chosen));
    }
}
