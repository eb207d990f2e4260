package ucsg.workbench.editor;

import java.util.stream.IntStream;
import ucsg.annotation.ParseLayers;
import ucsg.drawing.TokenOrder;
import ucsg.syntax.Group;

/** The moves of the cursor and the selection along the sentence on screen, by words and by groups. */
public record CursorMoves(EditorViewModel editor) {
    /** Moves the cursor some places to the right on the screen, or for a negative number to the left. */
    public void move(int places) {
        editor.withShown(shown ->
                editor.select(Selection.at(new TokenOrder(shown.sentence().words(), shown.isRightToLeft())
                        .rightOf(editor.selection().get().cursor(), places))));
    }

    /** Takes the range's moving end to the right on the screen, or to the left. From a bare cursor, the first step selects one token. */
    public void extend(int places) {
        editor.withShown(shown -> {
            Selection now = editor.selection().get();
            int tokens = shown.isRightToLeft() ? -places : places;
            editor.select(Selection.over(now.anchor(), now.cursor() + (now.ranged() ? tokens : 0)));
        });
    }

    /** Widens the range to the right or left edge of the group at the cursor, and then by a group at a time. */
    public void extendByGroup(boolean rightwards) {
        editor.withShown(shown -> {
            Selection now = editor.selection().get();
            boolean onwards = rightwards != shown.isRightToLeft();
            Group group = ParseLayers.groupAt(
                    shown.analysis(),
                    EditorViewModel.within(shown, now.cursor() + (!now.ranged() ? 0 : onwards ? 1 : -1)));
            editor.select(Selection.over(now.anchor(), onwards ? group.end() - 1 : group.start()));
        });
    }

    /** Moves to the start of the next group, or of the one before. */
    public void hop(boolean forward) {
        editor.withShown(shown -> {
            int cursor = editor.selection().get().cursor();
            IntStream starts = shown.analysis().groups().stream().mapToInt(Group::start);
            (forward
                            ? starts.filter(start -> start > cursor).min()
                            : starts.filter(start -> start < cursor).max())
                    .ifPresent(start -> editor.select(Selection.at(start)));
        });
    }
}
