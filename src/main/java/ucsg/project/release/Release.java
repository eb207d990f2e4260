package ucsg.project.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.format.LayerWriting;
import ucsg.format.base.Format;
import ucsg.format.io.AtomicFile;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.exchange.Export;
import ucsg.project.team.Agreement;
import ucsg.project.values.DocumentEntry;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;

/**
 * Writes a project's checked sentences as a corpus to publish: a file for each part, the list of documents, and a data
 * card. The same project and settings give the same bytes. A later release into the same folder keeps each document in
 * its part, whatever its settings, so that nothing moves from training data into test data.
 *
 * @param edition absent for the one that the project remembers
 */
public record Release(Split split, Format format, Optional<Edition> edition) {
    public static final String CARD = "README.md";
    public static final String DOCUMENTS = "documents.tsv";

    public Release(Split split, Format format) {
        this(split, format, Optional.empty());
    }

    /**
     * What was written.
     *
     * @param sentences how many are in each of the {@link Split#PARTS}
     * @param unchecked the sentences left out because nobody has checked them
     * @param disputed those left out as open disputes
     * @param outsideScheme the checked ones left out because they use a tag or type that the scheme lacks
     * @param tooFewDocuments whether a part that should have had sentences has none
     * @param mixed whether some documents keep a part that another seed or other percentages gave them
     * @param balanced whether the parts are balanced by a field
     * @param unevenValues how many values of the field to balance by are missing from some part
     */
    public record Outcome(
            List<Integer> sentences,
            int unchecked,
            int disputed,
            int outsideScheme,
            boolean tooFewDocuments,
            boolean mixed,
            boolean balanced,
            int unevenValues) {
        public String summary() {
            return IntStream.range(0, sentences.size())
                            .mapToObj(part -> sentences.get(part) + " " + Split.PARTS.get(part))
                            .collect(Collectors.joining(", ", "Released ", " sentences"))
                    + (unchecked + disputed == 0
                            ? ""
                            : "; left out " + unchecked + " unchecked and " + disputed + " disputed")
                    + (outsideScheme == 0
                            ? ""
                            : "; left out " + outsideScheme + " with a tag or type that the scheme lacks")
                    + (tooFewDocuments ? "; there are too few documents to fill every part" : "")
                    + (unevenValues == 0
                            ? ""
                            : "; " + Plural.of(unevenValues, "value")
                                    + " of the balanced field could not be in every part")
                    + (mixed ? "; documents placed by " + otherSettings() + " kept their parts" : "");
        }

        /** What may have placed the documents that keep an earlier part. */
        String otherSettings() {
            return balanced
                    ? "another seed, other percentages or another balance"
                    : "another seed or other percentages";
        }
    }

    /** The format to release a project in, unless the user chooses another: one that holds its layers. */
    public static Format usualFormatOf(Project project) {
        List<Layer> layers = project.scheme().orElse(SchemeDefinition.EMPTY).furtherLayers();
        Format usual =
                layers.isEmpty() ? Formats.CONLL : layers.contains(Links.BETWEEN_GROUPS) ? Formats.SSF : Formats.CONLLU;
        return layers.stream().allMatch(usual::holds) ? usual : Formats.JSONL;
    }

    /** Releases the project as it is now, whatever is done to it meanwhile. */
    public Outcome writeTo(Path folder, Project project, Pack pack, Progress progress) {
        try (Project frozen = Project.snapshotOf(project.file())) {
            frozen.requireSound();
            return write(folder, frozen, pack, progress);
        }
    }

    private Outcome write(Path folder, Project project, Pack pack, Progress progress) {
        progress.pass("Dividing the documents", 0);
        SchemeDefinition scheme = project.scheme().orElseGet(pack.scheme()::definition);
        ReleasedWork gold = new ReleasedWork(project, scheme, format);
        Map<Long, Integer> checked = gold.byDocument();
        if (checked.isEmpty()) {
            throw new BadInputException(project.file() + ": no sentence is checked"
                    + (gold.outsideScheme() == 0 ? "" : " under its scheme")
                    + ", so there is nothing to release"
                    + LayerWriting.remarksOn(format, scheme.furtherLayers()).stream()
                            .map(remark -> "; " + remark)
                            .collect(Collectors.joining()));
        }
        List<DocumentEntry> released = project.documents().list().stream()
                .filter(document -> checked.containsKey(document.id()))
                .toList();
        if (!split.balance().isEmpty() && !DocumentEntry.fieldsOf(released).contains(split.balance())) {
            throw new BadInputException(project.file() + ": no document with a checked sentence has the field "
                    + split.balance() + " to balance by");
        }
        DocumentList earlier = earlierListIn(folder);
        Placement placement = new Placement(project, earlier.rows());
        Map<Long, Integer> parts = placement.partsOf(checked, split);
        DocumentList list = new DocumentList(
                split.text(), earlier.mixed() || !earlier.hasSettings(split.text()), placement.rowsOf(parts, checked));

        DataCard card =
                new DataCard(project, pack, this, gold, new DocumentSections(released, parts, checked), list.mixed());
        project.sentences().forEachWithCheckedLayer(sentence -> {
            progress.pass("Counting", 0.2);
            if (gold.has(sentence)) {
                card.add(parts.getOrDefault(sentence.documentId(), 0), sentence);
            }
        });
        String description = card.text(Agreement.of(project, progress));
        progress.pass("Writing", 0.8);
        createFolder(folder);
        // The list goes first, so that a release which is cut short has published no sentence without noting its part.
        list.write(folder.resolve(DOCUMENTS));
        for (int part = 0; part < Split.PARTS.size(); part++) {
            Integer number = part;
            CorpusWriter writer = CorpusWriter.of(format);
            writer.save(
                    folder.resolve(fileOf(part)),
                    out -> new Export(project, writer)
                            .write(
                                    sentence -> gold.has(sentence) && number.equals(parts.get(sentence.documentId())),
                                    out));
        }
        AtomicFile.write(folder.resolve(CARD), out -> out.write(description));
        return card.outcome();
    }

    String fileOf(int part) {
        return Split.PARTS.get(part) + "." + format.extension();
    }

    /** Only a folder that holds an earlier release may have its files replaced. */
    private DocumentList earlierListIn(Path folder) {
        return DocumentList.read(folder.resolve(DOCUMENTS)).orElseGet(() -> {
            for (String name : List.of(DOCUMENTS, CARD, fileOf(0), fileOf(1), fileOf(2))) {
                if (Files.exists(folder.resolve(name))) {
                    throw new BadInputException(folder.resolve(name)
                            + ": this file is not from a release, and would be replaced; choose another folder");
                }
            }
            return new DocumentList(split.text(), false, List.of());
        });
    }

    private static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be made a folder; choose another name or place", e);
        }
    }
}
