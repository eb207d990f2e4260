package ucsg.workbench.editor;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.links.parsing.LinkParser;
import ucsg.project.editing.LinkDraft;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.queue.QueueViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Session;

/** What Enter does: it checks the step on screen, and goes on to the next step or sentence. */
final class StepAcceptor {
    private final EditorViewModel editor;
    private final StepFlow steps;
    private final LinkEditor links;
    private final Session session;
    private final QueueViewModel queue;
    private final BackgroundRetraining retraining;
    private boolean maySettle;
    private boolean isMovingOn;

    StepAcceptor(EditorViewModel editor, Session session, QueueViewModel queue, BackgroundRetraining retraining) {
        this.editor = editor;
        this.session = session;
        this.queue = queue;
        this.retraining = retraining;
        steps = editor.steps();
        links = editor.links();
    }

    /** Sets whether one Enter settles a dispute. Until the user has worked on it, that takes two, so that habit cannot. */
    void allowSettling(boolean allowed) {
        maySettle = allowed;
    }

    /** Whether the queue is moving because a sentence is done with, and not because the user is browsing. */
    boolean isMovingOn() {
        return isMovingOn;
    }

    /** Accepts what is on screen, or {@code earlier} if that was replaced too lately for the user to have noticed. */
    void accept(Optional<ShownSentence> earlier) {
        earlier.or(editor.shown()::get).ifPresent(seen -> {
            if (steps.inHand().stream().allMatch(seen.sentence()::isChecked)) {
                passOver(seen.sentence());
            } else if (steps.showsGroups()) {
                check(
                        seen,
                        seen.dispute().isPresent(),
                        () -> List.of(seen.draft().after(editor.timeSpent()).accepted()));
            } else if (!steps.showsLinks()) {
                if (!editor.fields().warnOfFault()) {
                    checkLayers(seen);
                }
            } else if (seen.size() > LinkParser.LONGEST_SENTENCE) {
                queue.step(1);
            } else {
                earlier.flatMap(old -> links.linksOf(old, Optional.empty()))
                        .or(links.shown()::get)
                        // Links that nobody has seen are not accepted. The key brings them on screen.
                        .ifPresentOrElse(this::checkLinks, () -> links.withShown(shown -> {}));
            }
        });
    }

    /** Checks the fields or the spans on screen. The time is shared out among the layers. */
    private void checkLayers(ShownSentence seen) {
        List<ShownLayer> open = steps.inHand().stream()
                .filter(step -> !seen.sentence().isChecked(step))
                .flatMap(step -> editor.layers().of(seen, step).stream())
                .toList();
        check(seen, open.stream().anyMatch(ShownLayer::isDisputed), () -> {
            Duration each = editor.timeSpent().dividedBy(open.size());
            return open.stream()
                    .map(layer -> layer.draft().after(each).accepted())
                    .toList();
        });
    }

    private void checkLinks(ShownLinks seen) {
        LinkDraft draft = seen.draft();
        if (draft.isWhole()) {
            check(
                    seen.sentence(),
                    seen.dispute().isPresent(),
                    () -> List.of(draft.after(editor.timeSpent()).accepted()));
        } else {
            draft.links().stream()
                    .filter(link -> link.head() == Fact.NO_HEAD)
                    .findFirst()
                    .ifPresent(link -> editor.select(Selection.at(link.token())));
            session.notice().set("Every row but the root needs a head before the links can be accepted");
        }
    }

    private void check(ShownSentence seen, boolean disputed, Supplier<List<Annotation>> checking) {
        if (disputed && !maySettle) {
            maySettle = true;
            session.notice().set("This sentence is disputed. Press Enter again to settle it as it is drawn");
            return;
        }
        List<Annotation> accepted = checking.get();
        ProjectSentence sentence = seen.sentence().with(seen.sentence().note().withSkip(false));
        for (Annotation step : accepted) {
            sentence = sentence.with(step);
        }
        session.change(
                steps.showsGroups()
                        ? "accept"
                        : "accept "
                                + (steps.showsFields()
                                        ? "fields"
                                        : steps.current().get()),
                seen.sentence(),
                sentence,
                () -> retraining.accepted(accepted.get(0).effort()));
        steps.waitingIn(sentence).ifPresentOrElse(editor::reloadAt, this::advance);
    }

    /** Leaves a step that is checked already, for one that is not, or for the next sentence of the list. */
    private void passOver(ProjectSentence sentence) {
        steps.waitingIn(sentence).ifPresentOrElse(editor::reloadAt, () -> moveOn(() -> queue.step(1)));
    }

    private void advance() {
        long left = queue.current().get();
        moveOn(queue::advance);
        if (queue.current().get() == left) {
            editor.reload();
        }
    }

    /** Makes a move to another sentence, and shows the first step that it needs. */
    void moveOn(Runnable move) {
        isMovingOn = true;
        try {
            move.run();
        } finally {
            isMovingOn = false;
        }
    }
}
