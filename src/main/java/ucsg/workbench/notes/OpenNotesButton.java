package ucsg.workbench.notes;

import java.util.List;
import javafx.scene.layout.StackPane;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Says how many notes are open, and opens their list. It takes no room while there are none. */
public final class OpenNotesButton extends StackPane {
    private final Session session;
    private final Commands commands;
    private final Job counting;

    public OpenNotesButton(Session session, Commands commands) {
        this.session = session;
        this.commands = commands;
        counting = session.scheduler().job();
        setId("open-notes");
        session.onCorpusChange(this::count);
        session.onChange(sentence -> {
            if (session.isSaved(sentence) && !sentence.note().threads().isEmpty()) {
                count();
            }
        });
        count();
    }

    private void count() {
        counting.start(
                "Counting notes",
                progress -> OpenNotes.countIn(session.project()),
                open -> getChildren()
                        .setAll(
                                open == 0
                                        ? List.of()
                                        : List.of(Controls.styled(
                                                commands.button(Wording.count(open, "open note"), "", "open-notes"),
                                                "flat"))));
    }
}
