package ucsg.workbench.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ucsg.annotation.ParseLayers;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.ShownLinks;
import ucsg.workbench.editor.ShownSentence;

/** What a new note can point at, where the cursor stands. */
final class NoteTargets {
    /** A target, and what the prompt calls it. */
    record Offer(String label, NoteTarget target) {}

    private NoteTargets() {}

    static Offer wholeOf(ProjectSentence sentence) {
        return new Offer("On the sentence", NoteTarget.sentence(sentence.sentence()));
    }

    /** The likeliest comes first: the selection, or else what the page on screen is about. */
    static List<Offer> atCursor(EditorViewModel editor, ShownSentence shown) {
        Sentence sentence = shown.sentence().sentence();
        Selection selection = editor.selection().get();
        String step = editor.steps().current().get();
        List<Offer> offers = new ArrayList<>();
        Optional<ShownLinks> links = editor.links().shown().get();
        links.map(own -> own.draft().linkAt(selection.cursor()))
                .ifPresent(link -> offers.add(
                        new Offer("On the link", NoteTarget.link(step, sentence, link.token(), link.head()))));
        editor.spans()
                .chosen()
                .get()
                .filter(span -> editor.steps().showsSpans() && !selection.ranged() && span.end() - span.start() > 1)
                .ifPresent(span -> offers.add(new Offer(
                        "On the span",
                        NoteTarget.of(NoteTarget.Kind.WORDS, step, sentence, span.start(), span.end()))));
        offers.add(new Offer(
                selection.end() - selection.start() > 1 ? "On the words" : "On the word",
                NoteTarget.of(NoteTarget.Kind.WORDS, step, sentence, selection.start(), selection.end())));
        Group group = ParseLayers.groupAt(shown.analysis(), selection.cursor());
        if (!group.type().isOutside()
                && (editor.steps().showsGroups()
                        || links.filter(own -> own.draft().units().areGroups()).isPresent())) {
            offers.add(new Offer(
                    "On the group", NoteTarget.of(NoteTarget.Kind.GROUP, step, sentence, group.start(), group.end())));
        }
        return offers;
    }
}
