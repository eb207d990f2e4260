package ucsg.workbench.review;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.drawing.TokenOrder;
import ucsg.project.team.DivisionDispute;
import ucsg.project.team.TokenPlace;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;

/** The ways in which some text was divided, one above the other. The tokens and sentence ends that not all of them have are marked. */
final class DivisionRows extends VBox {
    static final String NEW_SENTENCE = "new sentence";

    private final DivisionDispute dispute;
    private final Set<TokenPlace> sharedTokens;
    private final Set<Integer> sharedEnds;
    private final Session session;

    DivisionRows(DivisionDispute dispute, Session session, DivisionChoices choices) {
        this.dispute = dispute;
        this.session = session;
        setId("divisions");
        sharedTokens = shared(List::stream);
        sharedEnds = shared(places -> Stream.of(places.get(places.size() - 1).end()));
        for (DivisionDispute.Side division : dispute.divisions()) {
            int number = getChildren().size() + 1;
            Label holders = Controls.label("", "holders");
            CorpusText.quote(holders, holdersOf(division) + (number == 1 ? " · as the project has it" : ""));
            holders.setGraphic(Controls.keycap(String.valueOf(number)));
            HBox heading = Controls.styled(new HBox(Controls.stretched(holders)), "line");
            if (number <= DisagreementList.LETTERS.length()) {
                heading.getChildren()
                        .add(Controls.button(
                                "Settle alike…",
                                "Shift+" + DisagreementList.LETTERS.charAt(number - 1),
                                () -> choices.previewAlike(number - 1)));
            }
            VBox row = Controls.styled(new VBox(heading, tokensOf(division)), "division");
            Controls.mark(row, "taken", division.equals(dispute.leading()));
            Controls.onClick(row, () -> choices.choose(number - 1));
            getChildren().add(row);
        }
    }

    private String holdersOf(DivisionDispute.Side division) {
        int votes = division.holders().size();
        boolean leads = dispute.voters() > 1
                && dispute.divisions().stream()
                        .allMatch(other ->
                                other.equals(division) || other.holders().size() < votes);
        return (leads ? votes + " of " + dispute.voters() + ": " : "")
                + (votes == 0 ? "Nobody" : String.join(", ", division.holders()));
    }

    private Node tokensOf(DivisionDispute.Side division) {
        FlowPane line = Controls.styled(new FlowPane(), "tokens");
        boolean rightToLeft =
                session.isRightToLeft(dispute.divisions().get(0).sentences().get(0));
        CorpusText.turn(line, rightToLeft);
        for (ProjectSentence sentence : division.sentences()) {
            List<TokenPlace> places = TokenPlace.of(sentence);
            TokenOrder order = new TokenOrder(sentence.words(), rightToLeft);
            for (int token : order.along(0, sentence.size())) {
                Label word = Controls.label("", "token");
                CorpusText.show(word, order.alone(token), false);
                Controls.mark(word, "differing", !sharedTokens.contains(places.get(token)));
                line.getChildren().add(word);
            }
            if (!sentence.equals(division.sentences().get(division.sentences().size() - 1))) {
                Label end = Controls.label(NEW_SENTENCE, "token", "sentence-end");
                Controls.mark(
                        end,
                        "differing",
                        !sharedEnds.contains(places.get(places.size() - 1).end()));
                line.getChildren().add(end);
            }
        }
        return line;
    }

    /** What every division has in some sentence. */
    private <T> Set<T> shared(Function<List<TokenPlace>, Stream<T>> ofSentence) {
        List<Set<T>> each = dispute.divisions().stream()
                .map(division -> division.places().stream().flatMap(ofSentence).collect(Collectors.toSet()))
                .toList();
        return each.get(0).stream()
                .filter(item -> each.stream().allMatch(own -> own.contains(item)))
                .collect(Collectors.toSet());
    }
}
