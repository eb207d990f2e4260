package ucsg.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.annotation.ParseLayers;
import ucsg.project.editing.Dispute;
import ucsg.project.editing.Draft;
import ucsg.project.editing.Resegmentation;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Prompt.Choice;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** What each correcting command means at the cursor. One that does not apply there says why in the status bar. */
public final class Corrections {
    private final EditorViewModel editor;
    private final Session session;
    private final Consumer<Prompt> prompts;
    private final LabelPickers pickers;

    public Corrections(EditorViewModel editor, Session session, Consumer<Prompt> prompts) {
        this.editor = editor;
        this.session = session;
        this.prompts = prompts;
        pickers = new LabelPickers(editor, session, prompts);
    }

    /** Picks the parse of this rank, from 1; while a range is selected, that option for it. */
    public void pickOrChoose(int rank) {
        editor.withShown(shown -> {
            List<Group> options = List.copyOf(options().keySet());
            if (!selection().ranged()) {
                pick(rank);
            } else if (rank <= options.size()) {
                require(options.get(rank - 1));
            }
        });
    }

    /** Picks the parse of this rank, from 1; in a dispute, that side's analysis. */
    public void pick(int rank) {
        editor.withShown(shown -> {
            List<Dispute.Side> sides = shown.dispute().map(Dispute::sides).orElse(List.of());
            if (rank <= sides.size()) {
                editor.correct("pick", draft -> draft.adopt(sides.get(rank - 1).analysis()));
            } else if (rank > shown.ranked().size()) {
                refuse("There is no parse " + rank);
            } else if (!shown.ranked()
                    .get(rank - 1)
                    .groups()
                    .equals(shown.analysis().groups())) {
                editor.correct(
                        "pick", draft -> draft.pick(shown.ranked().get(rank - 1).analysis()));
            }
        });
    }

    /** The groups that the grammar has over the selected range, likeliest first. */
    public Map<Group, Double> options() {
        return editor.shown()
                .get()
                .filter(shown -> selection().ranged() && !shown.draft().model().isUntrained())
                .map(shown ->
                        shown.draft().options(selection().start(), selection().end()))
                .orElse(Map.of());
    }

    public void answer(boolean yes) {
        editor.withShown(shown -> shown.question()
                .ifPresentOrElse(
                        question -> editor.correct("answer", draft -> draft.answer(question, yes)),
                        () -> refuse("There is no question to answer")));
    }

    public void require(Group group) {
        editor.correct("require", draft -> draft.require(group));
    }

    public void forbid(Group group) {
        try {
            editor.correct("forbid", draft -> draft.forbid(group));
        } catch (BadInputException e) {
            refuse("That cannot be forbidden: " + e.getMessage());
        }
    }

    public void requireAtCursor() {
        editor.withShown(shown -> require(groupAtCursor(shown)));
    }

    public void forbidAtCursor() {
        editor.withShown(shown -> forbid(groupAtCursor(shown)));
    }

    public void takeBack(UnaryOperator<Decisions> release) {
        editor.correct("take back", draft -> draft.takeBack(release));
    }

    /** Takes back one decision on the token at the cursor: its tag, the gap before it, or else a group over it. */
    public void releaseAtCursor() {
        editor.withShown(shown -> {
            int cursor = selection().cursor();
            Decisions decisions = shown.decisions();
            if (decisions.tags().containsKey(cursor)) {
                takeBack(all -> all.releaseTag(cursor));
            } else if (decisions.boundaries().containsKey(cursor)) {
                takeBack(all -> all.releaseBoundary(cursor));
            } else {
                Stream.concat(decisions.required().stream(), decisions.forbidden().stream())
                        .filter(group -> group.contains(cursor))
                        .findFirst()
                        .ifPresentOrElse(
                                group -> takeBack(all -> all.release(group)),
                                () -> refuse("Nothing has been decided about this word"));
            }
        });
    }

    public void reset() {
        editor.correct("start over", Draft::reset);
    }

    /**
     * Gives a type to the range, or to the group at the cursor. {@code O} at a bare cursor takes only its token. Where the
     * parser began with nothing, groups are made one after another, so a new one sends the cursor on to the next word.
     */
    public void label(GroupType type) {
        editor.withShown(shown -> {
            Selection words = wordsToLabel(shown, type.isOutside());
            boolean making = selection().ranged() || groupAtCursor(shown).type().isOutside();
            editor.correct("relabel", draft -> draft.label(words.start(), words.end(), type));
            if (making && session.pack().scheme().beganBlank()) {
                editor.select(Selection.at(words.end()));
            }
        });
    }

    public void chooseType() {
        editor.withShown(shown -> {
            Selection words = wordsToLabel(shown, false);
            pickers.chooseType(shown, Wording.abridged(shown.sentence(), words.start(), words.end(), 5), this::label);
        });
    }

    /** Starts a new group at the cursor. */
    public void split() {
        editor.withShown(shown -> {
            int node = selection().start();
            if (ParseLayers.groupAt(shown.analysis(), node).start() == node) {
                refuse("A group starts here already; move to the word that should start the new one");
            } else {
                editor.correct("split", draft -> draft.split(node));
            }
        });
    }

    /** Makes one group of the range, or joins the group at the cursor to the one before it; the first, to the next. */
    public void merge() {
        editor.withShown(shown -> {
            Group here = groupAtCursor(shown);
            List<Group> groups = shown.analysis().groups();
            Optional<Group> other = groups.stream()
                    .filter(group -> group.end() <= here.start())
                    .reduce((earlier, later) -> later)
                    .or(() -> groups.stream()
                            .filter(group -> group.start() >= here.end())
                            .findFirst());
            if (session.pack().scheme().styles().isEmpty()) {
                chooseType();
            } else if (selection().ranged()) {
                editor.correct(
                        "merge",
                        draft -> draft.merge(selection().start(), selection().end()));
            } else if (other.isPresent()) {
                Group with = other.get();
                editor.correct(
                        "merge",
                        draft -> draft.merge(Math.min(here.start(), with.start()), Math.max(here.end(), with.end())));
            } else {
                refuse("There is no other group to merge with");
            }
        });
    }

    public void chooseTag() {
        pickers.chooseTag(false);
    }

    /** Gives the word at the cursor its next likeliest tag. */
    public void takeNextTag() {
        editor.withShown(shown -> {
            int token = selection().cursor();
            shown.draft().rivalTags(token).stream()
                    .findFirst()
                    .ifPresentOrElse(
                            rival -> {
                                session.notice()
                                        .set("“" + shown.word(token) + "” is now "
                                                + new TagWording(shown, token).meaningOf(rival.tag()));
                                editor.correct("retag", draft -> draft.retag(token, rival.tag()));
                                editor.select(Selection.at(token));
                            },
                            () -> refuse(
                                    "The parser has no other tag for “" + shown.word(token) + "”; T lists them all"));
        });
    }

    /** Offers the words after the cursor, and then those up to it. */
    public void chooseWord() {
        editor.withShown(shown -> prompts.accept(Prompt.among(
                "Go to a word: type its first letters",
                IntStream.rangeClosed(1, shown.size())
                        .map(ahead -> (selection().cursor() + ahead) % shown.size())
                        .mapToObj(token -> new Choice(
                                shown.word(token),
                                token + 1 == shown.size()
                                        ? ""
                                        : shown.sentence().text(token + 1, Math.min(shown.size(), token + 5)),
                                () -> editor.select(Selection.at(token))))
                        .toList())));
    }

    /** Asks for the spelling of the token at the cursor. The source's own is offered too, once it has been corrected. */
    public void respell() {
        editor.withShown(shown -> {
            int token = selection().cursor();
            Optional<String> original =
                    Optional.ofNullable(shown.sentence().content().originals().get(token));
            prompts.accept(new Prompt(
                    "Spelling of “" + shown.word(token) + "”",
                    shown.word(token),
                    false,
                    typed -> Stream.concat(Stream.of(typed.strip()).filter(text -> !text.isEmpty()), original.stream())
                            .distinct()
                            .map(text -> new Choice(
                                    text,
                                    original.orElse(shown.word(token)).equals(text)
                                            ? "as in the source"
                                            : "the source's spelling is kept too",
                                    () -> editor.respell(token, text)))
                            .toList()));
        });
    }

    /** Offers each place between two letters of the token at the cursor; typing the first part picks one. */
    public void splitToken() {
        editor.withShown(shown -> {
            int token = selection().cursor();
            String word = shown.word(token);
            List<Choice> cuts = Pattern.compile("\\X")
                    .matcher(word)
                    .results()
                    .filter(letter ->
                            letter.end() < word.length() && !letter.group().isBlank())
                    .map(MatchResult::end)
                    .map(at -> new Choice(
                            word.substring(0, at),
                            "+  " + word.substring(at).strip(),
                            () -> editor.redivide(Resegmentation.splitToken(shown.sentence(), token, at), token + 1)))
                    .toList();
            if (cuts.isEmpty()) {
                refuse("“" + word + "” is a single character");
            } else {
                prompts.accept(Prompt.among("Split “" + word + "”: type its first part", cuts));
            }
        });
    }

    /** Joins the range into one token, or the token at the cursor with the next. */
    public void joinTokens() {
        editor.withShown(shown -> {
            int start = selection().start();
            int end = Math.max(start + 2, selection().end());
            if (end > shown.size()) {
                refuse("There is no next token to join this one with");
            } else {
                editor.redivide(Resegmentation.joinTokens(shown.sentence(), start, end), start);
            }
        });
    }

    /** Offers to put in a word that the text leaves unsaid, or to take out the one at the cursor. Among links, it goes between groups. */
    public void chooseEmptyWord() {
        editor.withShown(shown -> {
            int token = selection().cursor();
            Group beside = editor.links()
                    .shown()
                    .get()
                    .map(links -> links.draft().units().unitAt(token))
                    .orElseGet(() -> Group.outside(token));
            String words = "“" + shown.words(beside, 5) + "”";
            List<Choice> choices = new ArrayList<>();
            if (Resegmentation.isEmptyWord(shown.sentence(), token)) {
                choices.add(new Choice(
                        "Remove",
                        "“" + shown.word(token) + "”",
                        () -> editor.redivide(Resegmentation.removeEmptyWord(shown.sentence(), token), token)));
            }
            choices.add(new Choice("After", words, () -> insertEmptyWord(shown, beside.end())));
            choices.add(new Choice("Before", words, () -> insertEmptyWord(shown, beside.start())));
            prompts.accept(Prompt.among("An empty word, such as an elided verb", choices));
        });
    }

    private void insertEmptyWord(ShownSentence shown, int node) {
        editor.redivide(Resegmentation.insertEmptyWord(shown.sentence(), node), node);
    }

    public void splitSentence() {
        editor.withShown(shown -> {
            if (selection().start() == 0) {
                refuse("Move to the word that should start the new sentence");
            } else {
                editor.redivide(
                        Resegmentation.splitSentence(
                                shown.sentence(), selection().start()),
                        0);
            }
        });
    }

    public void joinSentences() {
        editor.withShown(shown -> {
            session.flush();
            session.project()
                    .sentences()
                    .after(shown.sentence().position())
                    .filter(next -> next.documentId() == shown.sentence().documentId())
                    .map(next -> Resegmentation.joinSentences(shown.sentence(), next))
                    .ifPresentOrElse(
                            join -> join.refusalIn(session.project().documents())
                                    .ifPresentOrElse(this::refuse, () -> editor.redivide(join, shown.size())),
                            () -> refuse("This is the last sentence of its document"));
        });
    }

    private Selection wordsToLabel(ShownSentence shown, boolean exact) {
        Group group = groupAtCursor(shown);
        return selection().ranged() || exact ? selection() : Selection.over(group.start(), group.end() - 1);
    }

    private void refuse(String reason) {
        session.notice().set(reason);
    }

    private Group groupAtCursor(ShownSentence shown) {
        return ParseLayers.groupAt(shown.analysis(), selection().cursor());
    }

    private Selection selection() {
        return editor.selection().get();
    }
}
