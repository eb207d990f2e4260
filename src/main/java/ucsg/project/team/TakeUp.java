package ucsg.project.team;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.learning.Inheritance;
import ucsg.project.learning.SentencePrints;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.store.ProjectSettings.Setting;
import ucsg.project.store.StoredAdditions;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;

/**
 * Brings a share up to date, from a newer share or from its project's own file. It takes the learning, scheme, guidelines, rules and words;
 * and from a newer share for the same person and work, the new sentences. It never takes an analysis of the work to be done.
 */
public final class TakeUp {
    /**
     * What was taken up.
     *
     * @param summary a line for the user
     * @param remarks what has changed in the scheme, and what was left out
     */
    public record Report(String summary, List<String> remarks) {}

    private final Project share;
    private final Project from;
    private final boolean fromShare;
    private final StoredAdditions ours;
    private final StoredAdditions theirs;
    private final ShareOrigin origin;
    private final ShareOrigin news;
    private final boolean bringsSentences;
    private final List<String> taken = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private TakeUp(Project share, Project from) {
        this.share = share;
        this.from = from;
        ours = share.store().additions(share.annotator());
        theirs = from.store().additions(from.annotator());
        // A share of an earlier format has no origin, so its whole scheme is taken to be the project's.
        origin = ShareOrigin.storedIn(share)
                .orElseGet(() -> new ShareOrigin(
                        "",
                        0,
                        ShareOrigin.of(share).encoder(),
                        ShareOrigin.of(share).scheme()));
        boolean isItsProject = from.settings().get(Setting.IDENTITY).equals(Optional.of(origin.project()));
        fromShare = from.settings().get(Setting.HOLDER).isPresent() && !isItsProject;
        news = !fromShare
                ? ShareOrigin.of(from)
                : ShareOrigin.storedIn(from)
                        .orElseThrow(
                                () -> new BadInputException(
                                        from.file()
                                                + ": it was handed out by an earlier version, and carries nothing to take up; merge it to get its sentences"));
        bringsSentences = fromShare
                && Stream.of(Setting.HOLDER, Setting.WORK, Setting.SUGGESTIONS).allMatch(this::isAlike);
    }

    /**
     * Takes up a file's news, as one action that can be undone. The file is not changed.
     *
     * @param pack gives the share's pack, which is needed only to learn from a project's own file
     */
    public static Report into(Project share, Path file, Supplier<Pack> pack, Progress progress) {
        requireShare(share);
        progress.pass("Reading " + file.getFileName(), 0);
        try (Project from = Project.snapshotOf(file)) {
            from.requireSound();
            TakeUp update = new TakeUp(share, from);
            update.requireNews();
            Optional<Inheritance> learning = update.learning(pack, progress);
            return share.store().edits(share.annotator()).takeUp(writer -> update.write(writer, learning, progress));
        }
    }

    /** Refuses a project that was not handed out. */
    public static void requireShare(Project share) {
        if (share.settings().get(Setting.HOLDER).isEmpty()) {
            throw new BadInputException(share.file()
                    + ": it is not a share, so it has no project to follow; to bring in a share's work, merge that");
        }
    }

    private void requireNews() {
        if (!Merge.packOf(share).equals(Merge.packOf(from)) || from.scheme().isEmpty()) {
            throw new BadInputException(from.file() + ": it uses the pack " + Merge.packOf(from)
                    + (from.scheme().isEmpty()
                            ? ", which is missing"
                            : ", but " + share.file() + " uses " + Merge.packOf(share)));
        }
        if (!origin.project().isEmpty() && !origin.project().equals(news.project()) && !haveCommonDocument()) {
            throw new BadInputException(from.file() + ": it belongs to another project than " + share.file() + " does");
        }
        if (fromShare && origin.project().equals(news.project()) && news.version() < origin.version()) {
            throw new BadInputException(from.file() + ": it is older than what " + share.file() + " has already"
                    + (bringsSentences ? "; to get just its sentences, merge it" : ""));
        }
    }

    private boolean haveCommonDocument() {
        Set<String> digests =
                share.documents().list().stream().map(DocumentEntry::digest).collect(Collectors.toSet());
        return from.documents().list().stream().map(DocumentEntry::digest).anyMatch(digests::contains);
    }

    private boolean isAlike(Setting setting) {
        return share.settings().get(setting).equals(from.settings().get(setting));
    }

    /** The learning that is to replace the share's, if any is. It must not know the analysis of anything that is still to be checked. */
    private Optional<Inheritance> learning(Supplier<Pack> pack, Progress progress) {
        if (share.settings().hidesSuggestions()) {
            return Optional.empty();
        }
        SentencePrints open = stillToCheckIn(share);
        Inheritance offered = fromShare
                ? Inheritance.storedIn(theirs)
                : new ShareLearning(from, pack.get())
                        .without(
                                open,
                                (stage, done) -> progress.pass(
                                        "Learning from " + from.file().getFileName(), done));
        if (bringsSentences) {
            open.addAll(stillToCheckIn(from));
        }
        Inheritance present = Inheritance.storedIn(ours);
        if (!offered.sources().among(open).isEmpty()) {
            remarks.add(
                    "Its learning was left out, since it would show other people's analyses of sentences that are unchecked here."
                            + " Check those, and take it up again");
        } else if (!offered.isEmpty()) {
            return Optional.of(offered).filter(any -> !Arrays.equals(offered.model(), present.model()));
        }
        if (present.sources().among(open).isEmpty()) {
            return Optional.empty();
        }
        remarks.add(
                "The earlier learning was dropped, since it would show other people's analyses of the new sentences");
        return Optional.of(Inheritance.none());
    }

    /** The steps of the share's work that have never been accepted in a file. */
    private SentencePrints stillToCheckIn(Project file) {
        List<String> steps = Stream.of(share, from)
                .flatMap(side -> Shares.openSteps(side, work()).stream())
                .distinct()
                .toList();
        MergeReader reader = file.store().mergeReader();
        SentencePrints open = new SentencePrints();
        file.sentences()
                .forEach(
                        SentenceFilter.ALL,
                        sentence -> steps.stream()
                                .filter(step -> !(ShareNotes.isOnlyForNotes(sentence)
                                        && sentence.note().skipped()))
                                .filter(step -> reader.acceptancesOf(sentence.id(), step)
                                        .isEmpty())
                                .forEach(step -> open.add(sentence, step)));
        return open;
    }

    private List<String> work() {
        return share.settings().get(Setting.WORK).stream()
                .flatMap(String::lines)
                .toList();
    }

    private Report write(MergeWriter writer, Optional<Inheritance> learning, Progress progress) {
        writer.setScheme(new SchemeUpdate(share, writer.reader(), origin.scheme(), news.scheme(), remarks).scheme());
        if (writer.hasChanged()) {
            taken.add("changes to the scheme or guidelines");
        }
        takeRules(writer);
        takeWords(writer);
        learning.ifPresent(newer -> {
            newer.writeTo(writer::setAddition);
            if (!newer.isEmpty()) {
                taken.add(0, "newer learning");
            }
        });
        if (!news.encoder().equals(origin.encoder())) {
            writer.setEncoder(news.encoder());
            taken.add("the project's choice of encoder");
        }
        int notes = new ShareNotes(from, share.annotator()).mergeInto(writer);
        if (notes > 0) {
            taken.add("news in " + Plural.of(notes, "note"));
        }
        if (bringsSentences) {
            takeSentences(writer, progress);
        } else if (fromShare) {
            remarks.add("Its sentences were left out, since they are for "
                    + (isAlike(Setting.HOLDER) ? "other work; open that file to do it" : from.annotator()));
        }
        if (writer.hasChanged() || !news.scheme().equals(origin.scheme())) {
            writer.setAddition(StoredAdditions.ORIGIN, news.toBytes());
        }
        return new Report(
                taken.isEmpty() ? "nothing new" : "took up " + String.join(", ", taken), List.copyOf(remarks));
    }

    private void takeSentences(MergeWriter writer, Progress progress) {
        MergeReport merged = Merge.ofNewerShare(share, writer, from, Shares.openSteps(from, work()), progress);
        if (merged.sentences > 0) {
            taken.add(0, Plural.of(merged.sentences, "new sentence"));
        }
        if (merged.analyses > 0) {
            taken.add(merged.analyses + (merged.analyses == 1 ? " checked analysis" : " checked analyses"));
        }
        if (merged.removed > 0) {
            remarks.add(Plural.of(merged.removed, "sentence") + " left out, from documents that were removed here");
        }
        if (!merged.mismatches.isEmpty()) {
            remarks.add(Plural.of(merged.mismatches.size(), "sentence")
                    + " had been divided differently here, and stayed so");
        }
    }

    private void takeRules(MergeWriter writer) {
        Optional<String> rules = projects(StoredAdditions.RULES);
        if (rules.equals(textOf(ours.content(StoredAdditions.RULES)))) {
            return;
        }
        if (!ours.isEdited(StoredAdditions.RULES)) {
            writer.setAddition(
                    StoredAdditions.RULES,
                    rules.map(text -> text.getBytes(UTF_8)).orElse(null));
            taken.add("the rules");
        } else if (!rules.equals(textOf(ours.received(StoredAdditions.RULES)))) {
            remarks.add("The project's rules have changed, but those that were edited here stay");
        }
    }

    /** Words that were added here stay. */
    private void takeWords(MergeWriter writer) {
        String present = textOf(ours.content(StoredAdditions.WORDS)).orElse("");
        String words = projects(StoredAdditions.WORDS).orElse("");
        if (ours.isEdited(StoredAdditions.WORDS)) {
            words = new GuidelineChanges("", words).appliedTo(present);
        }
        if (!words.equals(present)) {
            writer.setAddition(StoredAdditions.WORDS, words.getBytes(UTF_8));
            taken.add("the words");
        }
    }

    /** The project's rules or words, with their labels' identities. */
    private Optional<String> projects(String part) {
        return textOf(fromShare ? theirs.received(part) : theirs.content(part));
    }

    private static Optional<String> textOf(Optional<byte[]> stored) {
        return stored.map(bytes -> new String(bytes, UTF_8));
    }
}
