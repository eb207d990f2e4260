package ucsg.workbench.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.links.parsing.LinkParser;
import ucsg.links.parsing.RatedLink;
import ucsg.parser.Linker;
import ucsg.parser.Model;
import ucsg.project.editing.LinkDispute;
import ucsg.project.editing.LinkDoubts;
import ucsg.project.editing.LinkDraft;
import ucsg.project.editing.LinkSuggester;
import ucsg.project.editing.RivalLetters;
import ucsg.project.team.Adjudication;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;
import ucsg.workbench.session.Session;

/**
 * The links of the sentence on screen. They follow the editor's sentence, model and cursor, and are worked out only while
 * their step is shown.
 */
public final class LinkEditor {
    /** All that a sentence's link scores depend on. */
    private record Evidence(
            Optional<Linker> linker, boolean unaided, Sentence sentence, Analysis analysis, boolean checked) {
        static Evidence of(ShownSentence shown) {
            Model model = shown.draft().model();
            return new Evidence(
                    model.linker(),
                    model.isUnaided(),
                    shown.draft().sentence(),
                    shown.analysis(),
                    shown.sentence().annotation().isChecked());
        }
    }

    private final EditorViewModel editor;
    private final Session session;
    private final ReadOnlyObjectWrapper<Optional<ShownLinks>> onScreen = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<OptionalInt> aim = new ReadOnlyObjectWrapper<>(OptionalInt.empty());
    private final Set<Integer> visited = new HashSet<>();
    private RivalLetters letters = new RivalLetters();

    /** The draft that a correction has just made, so that it need not be decoded again when its sentence is shown. */
    private Optional<LinkDraft> corrected = Optional.empty();

    /** The links that were last worked out for another page. */
    private Optional<ShownLinks> glanced = Optional.empty();

    LinkEditor(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
        editor.selection().subscribe((old, now) -> stopAiming());
    }

    /** Empty while another step is shown, while the encoder loads, and for a sentence that is too long for links. */
    public ReadOnlyObjectProperty<Optional<ShownLinks>> shown() {
        return onScreen.getReadOnlyProperty();
    }

    /** The row that the arrows or the pointer have reached, as the head to be of the cursor's row. */
    public ReadOnlyObjectProperty<OptionalInt> aim() {
        return aim.getReadOnlyProperty();
    }

    public int cursor() {
        return editor.selection().get().cursor();
    }

    /** Moves the cursor to the head word of a row, or of the nearest row that there is. */
    public void selectRow(int row) {
        withShown(shown ->
                editor.select(Selection.at(shown.links().get(within(shown, row)).token())));
    }

    public void moveByRows(int rows) {
        withShown(shown -> selectRow(shown.draft().rowOf(cursor()) + rows));
    }

    /** Moves to the least certain link that it has not been to in this sentence. */
    public void jumpToDoubt() {
        withShown(shown -> shown.doubts()
                .visitNext(visited)
                .ifPresentOrElse(this::selectRow, () -> session.notice().set("No link is in doubt")));
    }

    public void aimAt(int row) {
        withShown(shown -> aim.set(
                row == shown.draft().rowOf(cursor()) ? OptionalInt.empty() : OptionalInt.of(within(shown, row))));
    }

    /** Aims a row further up or down. It starts from the cursor's row, and passes over it. */
    public void aimBy(int rows) {
        withShown(shown -> {
            int own = shown.draft().rowOf(cursor());
            int next = aim.get().orElse(own) + rows;
            next += next == own ? rows : 0;
            if (next == within(shown, next)) {
                aimAt(next);
            }
        });
    }

    public void stopAiming() {
        aim.set(OptionalInt.empty());
    }

    /** Makes the row that is aimed at the head of the cursor's row, if there is one. */
    public void linkToAim() {
        aim.get()
                .ifPresent(row -> correct(
                        "link",
                        draft -> draft.link(cursor(), draft.links().get(row).token(), Relations.NONE)));
    }

    /** Makes a correction, as an action with this name. One that decides nothing new is no action, and one that cannot be made says why. */
    public void correct(String name, UnaryOperator<LinkDraft> correction) {
        withShown(shown -> {
            stopAiming();
            LinkDraft draft;
            try {
                draft = correction.apply(shown.draft());
            } catch (BadInputException refusal) {
                session.notice().set(refusal.getMessage());
                return;
            }
            editor.allowSettling();
            if (!draft.annotation().equals(shown.draft().annotation())) {
                corrected = Optional.of(draft.after(editor.timeSpent()));
                editor.reopenWith(name, corrected.get().annotation());
                if (shown.draft().isChecked()) {
                    session.notice().set("The links are unchecked again; accept them when they are right");
                }
            }
        });
    }

    /** Acts on the links. If the encoder is still loading, it waits for that, so that the key is not lost. */
    void withShown(Consumer<ShownLinks> action) {
        editor.withShown(sentence -> {
            if (onScreen.get().isEmpty()) {
                follow(Optional.of(sentence));
            }
            onScreen.get().ifPresent(action);
        });
    }

    /** A sentence's links, to be seen beside another layer: the checked ones, or else the suggested ones if they need no waiting. */
    public List<Fact> toGlanceAt(ShownSentence sentence) {
        if (sentence.sentence().isChecked(Links.NAME)) {
            return Links.checkedIn(sentence.sentence().content()).orElse(List.of());
        }
        Optional<LayerWork> work = Links.workIn(sentence.sentence().content());
        if (glanced.filter(old -> old.sentence().draft().equals(sentence.draft())
                        && Links.workIn(old.sentence().sentence().content()).equals(work))
                .isEmpty()) {
            glanced = editor.isEncoderLoaded() ? linksOf(sentence, Optional.empty()) : Optional.empty();
        }
        return glanced.map(links -> links.draft().facts()).orElse(List.of());
    }

    /** Whether the links on screen are those of some state of a sentence. */
    boolean isShowing(ShownSentence sentence) {
        return onScreen.get()
                .filter(shown ->
                        shown.sentence().sentence().id() == sentence.sentence().id())
                .isPresent();
    }

    /** Shows a sentence's links, or none. Where they first appear, the cursor goes to the least certain one. */
    void follow(Optional<ShownSentence> sentence) {
        Optional<ShownLinks> old = sentence.filter(this::isShowing).flatMap(same -> onScreen.get());
        if (old.isEmpty()) {
            visited.clear();
            letters = new RivalLetters();
        }
        stopAiming();
        onScreen.set(sentence.flatMap(now -> linksOf(now, old)));
        corrected = Optional.empty();
        if (old.isEmpty() && cursor() == 0) {
            onScreen.get()
                    .ifPresent(shown -> editor.moveCursor(shown.links()
                            .get(shown.doubts().visitNext(visited).orElse(0))
                            .token()));
        }
    }

    /** The links of some state of the sentence on screen; empty if it is too long, or its model has no links yet. */
    Optional<ShownLinks> linksOf(ShownSentence sentence, Optional<ShownLinks> old) {
        Evidence evidence = Evidence.of(sentence);
        if (evidence.linker().isEmpty() || sentence.size() > LinkParser.LONGEST_SENTENCE) {
            return Optional.empty();
        }
        LinkSuggester suggester = old.filter(
                        shown -> Evidence.of(shown.sentence()).equals(evidence))
                .map(shown -> shown.draft().suggester())
                .orElseGet(() -> new LinkSuggester(
                        sentence.draft().model(), evidence.sentence(), evidence.analysis(), evidence.checked()));
        Annotation stored = sentence.sentence()
                .content()
                .annotations()
                .getOrDefault(
                        Links.NAME, Annotation.none(List.of(suggester.units().layer())));
        Optional<LinkDispute> dispute =
                LinkDispute.over(session.project().annotations().of(sentence.sentence(), Links.NAME));
        LinkDraft own = corrected.orElseGet(() -> LinkDraft.of(suggester, stored));

        LinkDraft draft = dispute.flatMap(open -> Adjudication.of(
                                session.project(), sentence.sentence().with(own.annotation()), Links.NAME)
                        .startingPoint())
                .map(own::adopt)
                .orElse(own);
        LinkDoubts doubts = dispute.map(open -> open.doubtsAbout(draft)).orElseGet(() -> LinkDoubts.about(draft));
        Set<Integer> moved = old.filter(shown -> corrected.isPresent())
                .map(shown -> movedBetween(shown.draft(), draft))
                .orElse(Set.of());
        return Optional.of(new ShownLinks(sentence, draft, doubts, dispute, letters.of(doubts.rows()), moved));
    }

    private Set<Integer> movedBetween(LinkDraft before, LinkDraft after) {
        Layer layer = after.units().layer();
        return IntStream.range(0, after.links().size())
                .filter(row -> row != after.rowOf(cursor()))
                .filter(row -> {
                    RatedLink link = after.links().get(row);
                    return !after.units()
                            .areAlike(
                                    link.in(layer), before.linkAt(link.token()).in(layer));
                })
                .boxed()
                .collect(Collectors.toSet());
    }

    private static int within(ShownLinks shown, int row) {
        return Math.max(0, Math.min(shown.links().size() - 1, row));
    }
}
