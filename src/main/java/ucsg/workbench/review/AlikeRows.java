package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import ucsg.annotation.Difference;
import ucsg.project.search.Hit;
import ucsg.project.team.DividedStretch;
import ucsg.project.team.DivisionsAlike;
import ucsg.project.team.SettlingAlike;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Token;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;

/** Draws the places of an {@link AlikePreview}: the version that would be taken, and then the others. */
record AlikeRows(Session session) {
    AlikePreview.Row ofDifference(SettlingAlike.Place place) {
        Difference difference = place.disagreement().difference();
        DifferenceCells cells = new DifferenceCells(place.sentence(), session);
        return new AlikePreview.Row(
                new Hit(place.sentence(), Optional.empty(), List.of(), difference.start(), difference.end()),
                cellsOf(
                        place.disagreement().versions(),
                        place.version(),
                        version -> cells.versionOf(difference, version.facts())));
    }

    /** The words shown are those of its first stretch. */
    AlikePreview.Row ofDivision(DivisionsAlike.Place place) {
        DividedStretch first = place.stretches().get(0);
        List<ProjectSentence> inUse = place.dispute().divisions().get(0).sentences();
        ProjectSentence sentence = inUse.stream()
                .filter(own -> own.tokens().get(0).start() <= first.start())
                .reduce((earlier, later) -> later)
                .orElse(inUse.get(0));
        int start = Math.min(sentence.size() - 1, countOf(sentence, token -> token.end() <= first.start()));
        int end = Math.max(start + 1, countOf(sentence, token -> token.start() < first.end()));
        return new AlikePreview.Row(
                new Hit(sentence, Optional.empty(), List.of(), start, end),
                place.stretches().stream()
                        .flatMap(stretch -> cellsOf(
                                stretch.versions(),
                                place.division(),
                                pieces -> lineOf(pieces, session.isRightToLeft(sentence)))
                                .stream())
                        .toList());
    }

    private static int countOf(ProjectSentence sentence, Predicate<Token> wanted) {
        return (int) sentence.tokens().stream().filter(wanted).count();
    }

    private static Node lineOf(List<DividedStretch.Piece> pieces, boolean rightToLeft) {
        HBox line = Controls.styled(new HBox(), "pieces");
        CorpusText.turn(line, rightToLeft);
        for (DividedStretch.Piece piece : pieces) {
            Label label = Controls.wholeLabel(DivisionRows.NEW_SENTENCE, "token");
            if (!piece.isSentenceEnd()) {
                CorpusText.show(label, piece.words(), false);
            }
            line.getChildren().add(label);
        }
        return pieces.isEmpty() ? Controls.wholeLabel("nothing here", "muted") : line;
    }

    private static <V> List<Node> cellsOf(List<V> versions, int taken, Function<V, Node> drawing) {
        return Stream.concat(Stream.of(versions.get(taken)), versions.stream())
                .distinct()
                .<Node>map(version -> {
                    boolean isTaken = version.equals(versions.get(taken));
                    HBox cell = Controls.styled(
                            new HBox(Controls.wholeLabel(isTaken ? "take" : "not", "muted"), drawing.apply(version)),
                            "version");
                    Controls.mark(cell, "chosen", isTaken);
                    return cell;
                })
                .toList();
    }
}
