package ucsg.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.Annotation;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.format.CorpusReader;
import ucsg.format.Document;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerPlaces;
import ucsg.links.Links;
import ucsg.pack.Manifest;
import ucsg.pack.Pack;
import ucsg.pack.PackScripts;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.values.AnnotatedCopies;
import ucsg.project.values.NewDocument;
import ucsg.project.values.SentenceCounts;
import ucsg.text.Plural;

@Command(
        name = "import",
        description = "Add sentences to a project, creating it if need be. If anything is bad, nothing is added.",
        footer = {"  ucsg import news.ucsg articles/", "  ucsg import news.ucsg gold.conll --checked --annotator Asha"})
final class ImportCommand extends CommandPart implements Runnable {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's file, such as news.ucsg.")
    private Path file;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = InputOptions.FILES)
    private List<Path> files;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--checked",
            description =
                    "Keep the files' word groups, and what they have for the project's links, fields and spans, as checked.")
    private boolean checked;

    @Option(
            names = "--links",
            paramLabel = "words|groups",
            description = "Give the project links between words, or between groups.")
    private @Nullable String links;

    @Mixin
    private LayerOptions layers;

    @Option(
            names = "--annotator",
            paramLabel = "NAME",
            description = "Whose work this is, unless the files name several people. Default: your login.")
    private @Nullable String givenAnnotator;

    @Option(names = "--skip-bad", description = InputOptions.SKIP_BAD)
    private boolean skipBad;

    @Option(
            names = "--add-labels",
            description = "Add to the project's scheme the tags and types that the files use and it lacks.")
    private boolean addLabels;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        String annotator = requireNonNullElse(givenAnnotator, Project.defaultAnnotator());
        if (annotator.isBlank()) {
            throw usageError("--annotator: expected a name, but found none");
        }
        if (links != null && !links.matches("(?i)words|groups")) {
            throw usageError("--links: expected words or groups, but found " + links);
        }
        if (Files.exists(file)) {
            try (Project project = reported(Project.open(file, annotator))) {
                add(read(packOption.loadFor(project), project.worksOnGroups()), project);
            }
        } else {
            Pack pack = packOfNewProject();
            Reading reading = read(pack, true);
            try (Project project = Project.create(file, pack.location(), annotator)) {
                add(reading, project);
            }
        }
    }

    /** Chunks that come with a scheme of their own start a blank project, unless the user says otherwise. */
    private Pack packOfNewProject() {
        Pack usual = packOption.load();
        Source first = input.sources(files).get(0);
        if (checked
                && !addLabels
                && !packOption.isGiven()
                && first.path().filter(Files::isRegularFile).isPresent()
                && LabelCensus.bringsOwnScheme(
                        usual.scheme(), usual.segmenter(), first, input.readOptions(usual.scheme()))) {
            err().println(first.name()
                    + ": its chunks have a scheme of their own, so the project starts from the pack blank");
            return packOption.loadBlank();
        }
        return usual;
    }

    /** For each file, the documents in it; and the scheme that they need. */
    private record Reading(List<List<NewDocument>> imports, SchemeDefinition scheme) {}

    private Reading read(Pack loaded, boolean worksOnGroups) {
        Pack linked = links == null
                ? loaded
                : loaded.under(
                        Manifest.withLinks(loaded.files(), loaded.scheme().definition(), Links.between(links)));
        boolean widens = addLabels || linked.scheme().beganBlank();
        List<Source> sources = input.sources(files).stream()
                .map(source -> widens || layers.needCensus(linked.scheme().definition()) ? source.rereadable() : source)
                .toList();
        LayerOptions.Choice choice = layers.choose(
                linked, sources, input.readOptions(linked.scheme()), addLabels || (widens && worksOnGroups));
        Function<Pack, ReadOptions> optionsUnder = any -> choice.plan()
                .appliedTo(input.readOptions(any.scheme()))
                .withGroups(checked && !choice.leavesGroupsOut())
                .withLayers(checked);
        Pack own = choice.plan().scheme().equals(linked.scheme().definition())
                ? linked
                : linked.under(choice.plan().scheme());
        Pack pack = widens
                ? own.under(LabelCensus.widened(own.scheme(), own.segmenter(), sources, optionsUnder.apply(own)))
                : own;
        ReadOptions options = optionsUnder.apply(pack).withSkipBad(skipBad);
        List<Document> documents =
                new CorpusReader(pack.scheme(), pack.segmenter()).readAll(sources, options, input::report);
        List<List<NewDocument>> imports = new ArrayList<>();
        PackScripts scripts = new PackScripts(pack);
        for (Document document : documents) {
            scripts.warningAbout(document.text())
                    .ifPresent(warning -> err().println(document.name() + ": warning: " + warning
                            + "; for another language, start a project with --pack universal"
                            + " or --pack blank-universal"));
            if (document.findings().grouped() && !checked) {
                err().println(document.name() + ": its word groups are left out; --checked would keep them");
            }
            if (document.findings().grouped() && checked && choice.leavesGroupsOut()) {
                err().println(document.name()
                        + ": its word groups have types of their own, and are left out; --add-labels would keep them");
            }
            if (checked
                    && !document.findings().grouped()
                    && document.findings().mayBeUnstarted()
                    && document.entries().stream()
                            .allMatch(entry ->
                                    entry.annotations().values().stream().noneMatch(Annotation::isChecked))) {
                err().println(document.name() + ": it has no word groups yet, so its sentences stay to check");
            }
            imports.add(document.parts().stream()
                    .map(part -> checked ? NewDocument.checked(part, pack.model()) : NewDocument.unchecked(part))
                    .toList());
        }
        layers.remarksOn(documents, pack.scheme().definition()).forEach(remark -> err().println(file + ": " + remark));
        return new Reading(imports, pack.scheme().definition());
    }

    private void add(Reading reading, Project project) {
        List<List<NewDocument>> imports = reading.imports();
        List<NewDocument> read = imports.stream().flatMap(List::stream).toList();
        List<NewDocument> documents = givenAnnotator == null ? AnnotatedCopies.joined(read) : read;
        Set<String> kept = documents.stream().map(NewDocument::name).collect(Collectors.toSet());
        List<String> annotators = project.annotatorsOf(documents);
        Map<String, String> earlier = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (List<NewDocument> parts : imports) {
            parts.stream()
                    .filter(part -> kept.contains(part.name()))
                    .flatMap(part -> warningOf(part, project, earlier).stream())
                    .findFirst()
                    .ifPresent(warnings::add);
            parts.forEach(part -> earlier.putIfAbsent(part.text(), part.name()));
        }

        SchemeDefinition before = project.scheme().orElse(reading.scheme());
        project.add(documents, reading.scheme(), Progress.IGNORED);
        SchemeDefinition after = project.scheme().orElse(reading.scheme());
        for (LabelKind kind : after.labelKinds()) {
            List<String> gained = after.inUse(kind).stream()
                    .filter(label -> before.identified(kind, label.identity()).isEmpty())
                    .map(SchemeLabel::name)
                    .toList();
            if (!gained.isEmpty()) {
                err().println(file + ": the scheme gains " + Plural.of(gained.size(), kind.toString()) + ": "
                        + String.join(" ", gained));
            }
        }
        warnings.forEach(err()::println);
        SentenceCounts counts = project.sentences().counts(project.steps().get(0));
        int added = documents.stream()
                .mapToInt(document -> document.sentences().size())
                .sum();
        err().println(file + ": added " + Plural.of(added, "sentence") + "; it now has " + counts.sentences()
                + ", with " + counts.checked() + " checked");
        if (!annotators.isEmpty()) {
            err().println(file + ": the work is kept under its annotators' names: " + String.join(", ", annotators)
                    + "; "
                    + Plural.of(
                            project.steps().stream()
                                    .flatMapToLong(step ->
                                            LongStream.of(project.sentences().disputes(step)))
                                    .distinct()
                                    .count(),
                            "sentence")
                    + " in dispute");
        }
        for (Layer layer : after.furtherLayers()) {
            long withLayer = documents.stream()
                    .flatMap(document -> document.sentences().stream())
                    .filter(sentence -> sentence.workIn(layer).checked().isPresent())
                    .count();
            String advice = adviceOn(layer, documents);
            if (checked || !advice.isEmpty()) {
                err().println(file + ": the layer " + layer + " is checked in " + withLayer + " of the added sentences"
                        + advice);
            }
        }
    }

    private String adviceOn(Layer layer, List<NewDocument> documents) {
        if (!LayerPlaces.canHold(layer)) {
            return checked ? "" : "; --checked would keep what the files have";
        }
        if (documents.stream()
                .flatMap(document -> document.sentences().stream())
                .noneMatch(sentence -> sentence.annotations().containsKey(layer.step()))) {
            return layers.names().stream().anyMatch(name -> LabelName.areSame(name, layer.name()))
                    ? "; the files have nothing for it, unless you name a column, as in " + layer + "=4"
                    : "";
        }
        return checked ? "" : "; annotators start from what the files have, which --checked would count as checked";
    }

    /** Warns of a text that the project has, or that came earlier in this import. */
    private static Optional<String> warningOf(NewDocument document, Project project, Map<String, String> earlier) {
        return project.documents()
                .nameOfDuplicate(document)
                .or(() -> Optional.ofNullable(earlier.get(document.text())))
                .map(twin -> document.name() + ": warning: the project already had this text, from " + twin
                        + ", and now has it again");
    }
}
