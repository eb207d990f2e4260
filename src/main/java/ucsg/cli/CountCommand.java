package ucsg.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.format.io.SheetFile;
import ucsg.project.Project;
import ucsg.project.search.Attribute;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.Search;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.text.Plural;

@Command(
        name = "count",
        description = "Write a frequency table of the checked work, or of a query's hits in it.",
        footer = {
            "  ucsg count news.ucsg --by word,tag",
            "  ucsg count news.ucsg which --by tag",
            "  ucsg count news.ucsg --by type,tags --sheet groups.xlsx",
            "  ucsg count tree.ucsg --pattern ':obj' --by lemma"
        })
final class CountCommand extends ProjectCommand implements Runnable {
    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "QUERY",
            description = "Count only the hits of these words, as search finds them.")
    private List<String> query = List.of();

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "word",
            description = "The columns: word, lowercase, tag, type, tags (a group's sequence), relation, document,"
                    + " or a field or span layer. Default: word.")
    private List<String> by;

    @Option(
            names = {"-p", "--pattern"},
            description = "Read the query as a pattern in the rule language.")
    private boolean pattern;

    @Option(names = "--annotator", paramLabel = "NAME", description = "Count only this annotator's analyses.")
    private String annotator = "";

    @Option(
            names = "--document",
            paramLabel = "WHICH",
            description = "Count only documents with this in their name, or with such metadata, as in genre=news.")
    private String document = "";

    @Option(
            names = "--sheet",
            paramLabel = "FILE",
            description = "Write the table to an .xlsx or .csv file, for a spreadsheet.")
    private @Nullable Path sheet;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        String text = String.join(" ", query);
        if (text.isBlank() && (pattern || !query.isEmpty())) {
            throw usageError("QUERY: expected something to search for");
        }
        if (by.isEmpty()) {
            throw usageError("--by: expected a name, such as word or tag");
        }
        if (sheet != null) {
            SheetFile.requireName(sheet);
        }
        try (Project project = openProjectToRead()) {
            FrequencyTable all = count(project, text);
            FrequencyTable table = all.checkedOnly();
            if (sheet != null) {
                SheetFile.write(sheet, table.cells());
            } else {
                table.cells().forEachOrdered(row -> out().print(SearchCommand.tabSeparated(row)));
            }
            out().flush();
            if (all.total() > table.total()) {
                tell("left out, as not checked: " + Plural.of(all.total() - table.total(), table.counted()));
            } else if (table.rows().isEmpty()) {
                tell("nothing was found in the checked work");
            }
        }
    }

    private FrequencyTable count(Project project, String text) {
        // A pattern would parse the unchecked sentences, only for their hits to be left out.
        SentenceFilter.Status status =
                pattern && annotator.isBlank() ? SentenceFilter.Status.CHECKED : SentenceFilter.Status.ALL;
        Search search =
                new Search(project, new SearchScope(status, false, annotator, document), ProgressLines.whenSlow(err()));
        return SearchCommand.queryOf(text, pattern, project, packOption).count(search, Attribute.named(by, project));
    }
}
