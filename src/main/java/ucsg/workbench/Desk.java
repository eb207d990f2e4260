package ucsg.workbench;

import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import ucsg.project.Backups;
import ucsg.project.Claim;
import ucsg.syntax.BadInputException;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.opinions.OpinionsViewModel;
import ucsg.workbench.queue.QueueViewModel;
import ucsg.workbench.review.ReviewViewModel;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Learning;
import ucsg.workbench.session.Session;
import ucsg.workbench.structure.StructureViewModel;

/** An open project with the view models of its panes, which keeps it backed up. */
final class Desk implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Desk.class.getName());
    private static final long MINUTES_BETWEEN_BACKUPS = 15;

    final Session session;
    final Learning learning;
    final QueueViewModel queue;
    final EditorViewModel editor;
    final OpinionsViewModel opinions;
    final StructureViewModel structure;

    final ReviewViewModel review;
    private final Claim claim;
    private final Job backup;

    Desk(Opened opened, Executor window) {
        claim = opened.claim();
        session = new Session(opened.project(), opened.pack(), window);
        learning = new Learning(session, opened.model(), opened.packFault().isEmpty());
        queue = new QueueViewModel(session, learning);
        editor = new EditorViewModel(session, learning, queue);
        opinions = new OpinionsViewModel(session, editor);
        structure = new StructureViewModel(session, editor);
        review = new ReviewViewModel(session, learning, editor);
        backup = new Job("backup", session);
    }

    Path file() {
        return session.project().file();
    }

    /** Backs the project up now and at intervals, and reports if that finds it damaged. */
    void keepBackedUp(Runnable whenDamaged) {
        backup.start("Backing up", progress -> backUp(), sound -> {
            if (!sound) {
                whenDamaged.run();
            }
        });
        CompletableFuture.delayedExecutor(MINUTES_BETWEEN_BACKUPS, TimeUnit.MINUTES, session::later)
                .execute(() -> keepBackedUp(whenDamaged));
    }

    @Override
    public void close() {
        try (claim;
                session) {
            queue.close();
            opinions.close();
            structure.close();
            review.close();
            learning.close();
            backup.close();
            backUp();
        } catch (BadInputException e) {
            LOG.log(System.Logger.Level.WARNING, e.getMessage());
        }
    }

    private boolean backUp() {
        return new Backups(file()).add(session.project(), Instant.now());
    }
}
