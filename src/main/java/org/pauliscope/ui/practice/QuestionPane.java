package org.pauliscope.ui.practice;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.practice.Question;
import org.pauliscope.ui.common.Caption;
import org.pauliscope.ui.common.Controls;

/** The question, the ways to answer it, and what came of the answer. */
final class QuestionPane extends VBox {
    private static final double WIDTH = 320;

    private final Practice practice;
    private final Label position = Controls.identified(Controls.label("", "text-muted"), "practice-position");
    private final Caption prompt = Controls.styled(new Caption("practice-prompt"), "practice-prompt");
    private final Label advice = Controls.paragraph("", "text-muted");
    private final TextField typed = Controls.identified(new TextField(), "practice-answer");
    private final HBox typing;
    private final HBox rules = Controls.row();
    private final Label remark = Controls.notice("practice-remark", "text-bold");
    private final Caption working = new Caption("practice-working");
    private final Label score = Controls.notice("practice-score", "text-bold");
    private final Button reveal;
    private final Button next;
    private final Button another;

    /** {@code onwards} starts another exercise. */
    QuestionPane(Practice practice, Runnable onwards) {
        super(10);
        this.practice = practice;
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        typed.setAccessibleText("Your answer");
        typed.setOnAction(event -> practice.answer(typed.getText()));
        HBox.setHgrow(typed, Priority.ALWAYS);
        typing = Controls.row(
                typed,
                Controls.styled(
                        Controls.button("practice-check", "Check", () -> practice.answer(typed.getText())), "accent"));
        for (String rule : List.of("1", "2", "3")) {
            rules.getChildren()
                    .add(Controls.button("practice-rule-" + rule, "Rule " + rule, () -> practice.answer(rule)));
        }
        reveal = Controls.smallButton("practice-reveal", "Play the step", practice::reveal);
        next = Controls.styled(Controls.button("practice-next", "Next question", practice::next), "accent");
        another = Controls.styled(Controls.button("practice-another", "Another Hamiltonian", onwards), "accent");
        next.defaultButtonProperty().bind(next.visibleProperty().and(next.focusedProperty()));
        getChildren().addAll(position, prompt, advice, typing, rules, remark, reveal, working, score, next, another);
        Controls.follow(this::update, practice.run, practice.refusal);
    }

    private void update() {
        Practice.Run run = practice.run.get();
        Practice.Outcome outcome = run == null ? Practice.Outcome.SHOWN : run.outcome();
        boolean open = !outcome.isSettled();
        boolean ofRule = run != null && run.question().kind() == Question.Kind.RULE;
        String before = position.getText();
        position.setText(
                run == null
                        ? ""
                        : "Question " + (run.index() + 1) + " of "
                                + run.exercise().questions().size() + "  ·  "
                                + run.exercise()
                                        .story()
                                        .stageAt(run.question().step())
                                        .title());
        prompt.setText(run == null ? practice.refusal.get() : run.question().prompt());
        advice.setText(run == null ? "" : run.question().kind().advice);
        remark.setText(run == null ? "" : run.remark());
        remark.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), !open && outcome != Practice.Outcome.SHOWN);
        working.setText(run == null || open ? "" : run.question().solved().caption());
        score.setText(run == null || !run.isOver() ? "" : score(run.outcomes()));
        List.of(advice, reveal).forEach(node -> Controls.setShown(node, open));
        Controls.setShown(typing, open && !ofRule);
        Controls.setShown(rules, open && ofRule);
        Controls.setShown(next, run != null && !open && !run.isOver());
        Controls.setShown(another, run == null || run.isOver());
        if (!open || !before.equals(position.getText())) {
            typed.clear();
        }
        focus();
    }

    void focus() {
        Stream.of(typing, rules)
                .filter(Node::isVisible)
                .map(row -> row.getChildren().get(0))
                .findFirst()
                .orElse(next.isVisible() ? next : another)
                .requestFocus();
        typed.selectAll();
    }

    private static String score(List<Practice.Outcome> outcomes) {
        int hinted = Collections.frequency(outcomes, Practice.Outcome.RIGHT_AFTER_HINT);
        return "Finished: " + Collections.frequency(outcomes, Practice.Outcome.RIGHT) + " of " + outcomes.size()
                + " right at once" + (hinted > 0 ? ", and " + hinted + " after a hint." : ".");
    }
}
