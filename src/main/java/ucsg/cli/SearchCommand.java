package ucsg.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.compiled.Lazy;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.project.search.LayerCorrection;
import ucsg.project.search.Query;
import ucsg.project.search.RelationCorrection;
import ucsg.project.search.Search;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.text.Plural;

@Command(
        name = "search",
        description = "Find words, or a pattern over words, tags, groups and other layers, and write a concordance.",
        footer = {
            "  ucsg search news.ucsg in spite of",
            "  ucsg search news.ucsg --pattern 'vg <\"up\"|\"out\"> ng' --status checked",
            "  ucsg search tree.ucsg --pattern ':obl_has(\"by\")' --relabel obl:agent",
            "  ucsg search tree.ucsg --pattern '\"saw\"_VERB_!lemma=see' --set lemma=see --apply",
            "  ucsg search news.ucsg 'govern*' --annotator Asha --count"
        })
final class SearchCommand extends ProjectCommand implements Runnable {
    private static final int CONTEXT = 40;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "QUERY",
            description = "Words that stand together; a final * leaves the last unfinished.")
    private List<String> query;

    @Option(
            names = {"-p", "--pattern"},
            description = "Read the query as a pattern in the rule language.")
    private boolean pattern;

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "One of all, checked, unchecked, disputed, skipped. Default: all.")
    private Status status = Status.ALL;

    @Option(names = "--annotator", paramLabel = "NAME", description = "Search only this annotator's analyses.")
    private String annotator = "";

    @Option(
            names = "--document",
            paramLabel = "WHICH",
            description = "Search only documents with this in their name, or with such metadata, as in genre=news.")
    private String document = "";

    @Option(names = "--flagged", description = "Search only flagged sentences.")
    private boolean flagged;

    @Option(
            names = "-k",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The most hits to find. Default: all.")
    private int most = Integer.MAX_VALUE;

    @Option(names = "--count", description = "Write only the number of hits.")
    private boolean count;

    @Option(
            names = "--tsv",
            description =
                    "Write each hit's sentence, document, status, start, end and whole context, with tabs between.")
    private boolean tsv;

    @Option(
            names = "--relabel",
            paramLabel = "RELATION",
            description = "Show how the links that are found would change if they had this relation.")
    private @Nullable String relation;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Show how the hits would change with this value of a field or of one pair, or this type for"
                    + " their spans. With no VALUE, it is removed.")
    private @Nullable String setting;

    @Option(names = "--mark", paramLabel = "LAYER=TYPE", description = "Show the hits as new spans of this type.")
    private @Nullable String marking;

    @Option(names = "--apply", description = "Make the changes that are shown, as one step that the window can undo.")
    private boolean apply;

    @Mixin
    private PackOption packOption;

    /** Those of the filter's statuses that the option takes. */
    private enum Status {
        ALL,
        CHECKED,
        UNCHECKED,
        DISPUTED,
        SKIPPED
    }

    @Override
    public void run() {
        String text = String.join(" ", query);
        if (text.isBlank()) {
            throw usageError("QUERY: expected something to search for");
        }
        long changes =
                Stream.of(relation, setting, marking).filter(Objects::nonNull).count();
        if (changes == 0 && apply) {
            throw usageError("--apply needs --relabel, --set or --mark");
        }
        if (changes > (count || tsv ? 0 : 1)) {
            throw usageError("--relabel, --set and --mark go with neither --count, --tsv nor one another");
        }
        try (Project project = apply ? openProject() : openProjectToRead()) {
            Query asked = queryOf(text, pattern, project, packOption);
            SearchScope scope =
                    new SearchScope(SentenceFilter.Status.valueOf(status.name()), flagged, annotator, document);
            Search search = new Search(project, scope, Progress.IGNORED);
            Stream<Hit> hits = asked.hits(search);
            if (changes > 0) {
                BulkEdit.Correction correction =
                        correctionUnder(asked.pack().get().scheme().definition());
                change(
                        project,
                        BulkEdit.of(
                                project, asked.model().get(), hits.limit(most).toList(), correction, Progress.IGNORED));
                return;
            }
            AtomicLong found = new AtomicLong();
            hits.limit(most).forEachOrdered(hit -> {
                found.incrementAndGet();
                if (!count) {
                    out().print(lineOf(hit, project.sentences().numberOf(hit.sentence())));
                }
            });
            if (count) {
                out().print(found + "\n");
            } else if (found.get() == 0) {
                err().println("no hits" + (pattern ? "" : "; for tags and groups, add --pattern"));
            }
        }
    }

    /** The pack and the model are loaded only if the query needs them. */
    static Query queryOf(String text, boolean isPattern, Project project, PackOption packOption) {
        Lazy<Pack> pack = new Lazy<>(() -> packOption.loadFor(project));
        return new Query(text, isPattern, pack, new Lazy<>(() -> {
            Model own = project.retrainings().model(pack.get());
            return project.settings().hidesSuggestions() ? own.unaided() : own;
        }));
    }

    /** A whole line, in which no cell can end early. */
    static String tabSeparated(List<?> cells) {
        return cells.stream()
                .map(cell ->
                        cell.toString().replace('\t', ' ').replace('\n', ' ').replace('\r', ' '))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    private BulkEdit.Correction correctionUnder(SchemeDefinition scheme) {
        if (relation != null) {
            return RelationCorrection.to(relation, scheme);
        }
        return setting != null
                ? LayerCorrection.setting(setting, scheme)
                : LayerCorrection.marking(requireNonNull(marking), scheme);
    }

    /** Writes a line for each sentence: its number, and the facts that differ, before and after. */
    private void change(Project project, BulkEdit edit) {
        for (BulkEdit.Change change : edit.changes()) {
            out().print(project.sentences().numberOf(change.sentence()) + "\t"
                    + factsOf(change, change.before(), change.after()) + "\t"
                    + factsOf(change, change.after(), change.before()) + "\n");
        }
        out().flush();
        if (apply && !edit.changes().isEmpty()) {
            project.requireSound();
            edit.applyTo(project);
            tell("changed " + Plural.of(edit.changes().size(), "sentence") + edit.leftAlone());
        } else {
            tell(Plural.of(edit.changes().size(), "sentence") + " would change" + edit.leftAlone()
                    + (edit.changes().isEmpty() ? "" : "; --apply makes the change"));
        }
    }

    private static String factsOf(BulkEdit.Change change, List<Fact> facts, List<Fact> without) {
        return facts.stream()
                .filter(fact -> !without.contains(fact))
                .map(fact -> Hit.written(change.sentence(), fact))
                .collect(Collectors.joining(" "));
    }

    private String lineOf(Hit hit, int number) {
        boolean checked = hit.isChecked();
        if (tsv) {
            return tabSeparated(List.of(
                    number,
                    hit.sentence().document(),
                    checked ? "checked" : "unchecked",
                    hit.start(),
                    hit.end(),
                    hit.left(),
                    hit.words(),
                    hit.right()));
        }
        String left = ending(hit.left());
        String right = hit.right()
                .codePoints()
                .limit(CONTEXT)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        return String.format(
                                Locale.ROOT,
                                "%6d%s %s%s  %s  %s",
                                number,
                                checked ? " " : "?",
                                " ".repeat(CONTEXT - left.codePointCount(0, left.length())),
                                left,
                                hit.words(),
                                right)
                        .stripTrailing()
                + "\n";
    }

    private static String ending(String text) {
        return text.substring(text.offsetByCodePoints(0, Math.max(0, text.codePointCount(0, text.length()) - CONTEXT)));
    }
}
