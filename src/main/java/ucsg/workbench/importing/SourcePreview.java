package ucsg.workbench.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.CorpusReader;
import ucsg.format.CorpusWriter;
import ucsg.format.Document;
import ucsg.format.Formats;
import ucsg.format.LabelCensus;
import ucsg.format.LayerCensus;
import ucsg.format.LayerPlan;
import ucsg.format.LinkCensus;
import ucsg.format.ReadOptions;
import ucsg.format.ReadingReport;
import ucsg.format.UnknownLabels;
import ucsg.format.base.Format;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.TableSample;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffer;
import ucsg.format.layers.LayerPlaces;
import ucsg.pack.Pack;
import ucsg.pack.PackScripts;
import ucsg.project.values.NewDocument;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Tag;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/**
 * What one source would add to the project.
 *
 * @param reading the documents in the source; none if it could not be read
 * @param faults what is wrong with it, each with file and line
 * @param warnings what the user should know before importing it
 * @param table its first rows, if it is a table
 * @param tiers those that may hold its text, if it is a transcript
 * @param unknown its labels that the scheme lacks, whatever is done about them
 * @param links the links that it has, whether they were read or not
 * @param offers what it has that could become a field or a span layer, whether that was taken or not
 * @param pack the pack that it was read with, whose scheme may have gained this source's labels
 */
record SourcePreview(
        List<NewDocument> reading,
        Optional<ReadingReport> findings,
        List<String> faults,
        List<String> warnings,
        Optional<TableSample> table,
        List<String> tiers,
        UnknownLabels unknown,
        Optional<LinkCensus> links,
        List<LayerOffer> offers,
        Pack pack) {
    private static final int SHOWN = 50;
    private static final Pattern OPTION_ADVICE =
            Pattern.compile("(; [^;]*--(columns|tags|spans)\\b|, as in --columns)[^;]*");

    /** Reads past bad sentences, so that the good ones show beside the faults. If {@code extendsScheme}, the pack gains the source's labels. */
    static SourcePreview of(
            Source source,
            ReadOptions given,
            Pack before,
            boolean extendsScheme,
            WantedLayers wanted,
            PackScripts scripts,
            Session session) {
        Supplier<LayerCensus> look = () -> new LayerCensus(wanted.own(), before.segmenter(), List.of(source), given);
        Optional<LayerCensus> early = wanted.needCensus() ? Optional.of(look.get()) : Optional.empty();
        SchemeDefinition scheme = before.scheme().definition();
        boolean gainsTypes = extendsScheme
                && (!before.scheme().beganBlank() || session.project().worksOnGroups());
        LayerPlan plan =
                early.map(census -> wanted.planFor(census, scheme, gainsTypes)).orElse(new LayerPlan(scheme));
        Pack start = plan.scheme().equals(scheme) ? before : before.under(plan.scheme());
        ReadOptions options =
                plan.appliedTo(given).withLayers(given.layers() || (early.isPresent() && wanted.areChecked()));
        List<Layer> unchecked = plan.scheme().furtherLayers().stream()
                .filter(layer ->
                        options.layers() && !(LayerPlaces.canHold(layer) ? wanted.areChecked() : given.layers()))
                .toList();
        Function<Boolean, List<LayerOffer>> offers = overlap -> {
            LayerCensus census = early.orElseGet(look);
            return census.offersBeside(
                    census.withKnownLayers(new LayerPlan(wanted.own().definition()), gainsTypes), overlap);
        };
        CorpusReader reader = new CorpusReader(start.scheme(), start.segmenter());
        Optional<TableSample> table = reader.tableOf(source, options);
        List<String> tiers = reader.tiersOf(source, options);
        Supplier<UnknownLabels> unknown = () -> start.scheme().beganBlank()
                ? UnknownLabels.NONE
                : LabelCensus.unknownIn(start.scheme(), start.segmenter(), source, options.withTagsAsWritten());
        Supplier<Optional<LinkCensus>> links =
                () -> LinkCensus.of(start.scheme(), start.segmenter(), List.of(source), options);
        try {
            Pack pack = extendsScheme
                    ? start.under(LabelCensus.widened(start.scheme(), start.segmenter(), List.of(source), options))
                    : start;
            Document document =
                    new CorpusReader(pack.scheme(), pack.segmenter()).read(source, options.withSkipBad(true));
            List<NewDocument> reading = document.parts().stream()
                    .map(part -> options.groups() || options.layers()
                            ? NewDocument.checked(part, pack.model()).withUnchecked(unchecked)
                            : NewDocument.unchecked(part))
                    .toList();
            List<String> warnings = new ArrayList<>(document.findings().notes());
            reading.stream()
                    .flatMap(part -> session.project().documents().nameOfDuplicate(part).stream())
                    .findFirst()
                    .ifPresent(name -> warnings.add(
                            0,
                            "This text is in the project already, as " + Wording.fileName(name)
                                    + "; importing adds it a second time"));
            scripts.warningAbout(document.text())
                    .ifPresent(warning -> warnings.add(
                            0,
                            "Another language? It seems that " + warning
                                    + ". For that, choose File › New project, and then “Another language”"));
            return new SourcePreview(
                    reading,
                    Optional.of(document.findings()),
                    document.findings().faults(),
                    warnings,
                    table,
                    tiers,
                    extendsScheme
                                    || document.findings().format() instanceof Format.HasTiers
                                    || !options.equals(options.withTagsAsWritten())
                                    || !document.findings().faults().isEmpty()
                            ? unknown.get()
                            : UnknownLabels.NONE,
                    document.findings().format().has(Format.Trait.HOLDS_LINKS) ? links.get() : Optional.empty(),
                    early.isPresent()
                                    || document.findings().grouped()
                                    || document.entries().stream()
                                            .limit(SHOWN)
                                            .anyMatch(entry -> !entry.metadata().isEmpty())
                            ? offers.apply(document.entries().stream()
                                    .anyMatch(entry -> SourceMetadata.hasOverlapping(entry.metadata())))
                            : List.of(),
                    pack);
        } catch (BadInputException e) {
            return new SourcePreview(
                    List.of(),
                    Optional.empty(),
                    String.valueOf(e.getMessage()).lines().toList(),
                    List.of(),
                    table,
                    tiers,
                    unknown.get(),
                    links.get(),
                    offers.apply(false),
                    start);
        }
    }

    int sentences() {
        return reading.stream().mapToInt(read -> read.sentences().size()).sum();
    }

    /** Whether it has anything for a field or a span layer. */
    boolean fillsLayers() {
        List<Layer> layers = pack.scheme().definition().furtherLayers().stream()
                .filter(LayerPlaces::canHold)
                .toList();
        return !layers.isEmpty()
                && reading.stream()
                        .flatMap(read -> read.sentences().stream())
                        .anyMatch(one -> layers.stream()
                                .anyMatch(layer -> one.annotations().containsKey(layer.step())));
    }

    /** Whether the text settings may matter to it: its tokens did not come with tags or checked work. */
    boolean isProse() {
        return reading.stream()
                .flatMap(read -> read.sentences().stream())
                .limit(SHOWN)
                .anyMatch(one -> one.annotations().isEmpty()
                        && one.sentence().tokens().stream()
                                .allMatch(token -> token.tags().isEmpty()));
    }

    String summary() {
        return findings.map(found -> Wording.count(sentences(), "sentence")
                        + (found.skipped() == 0 ? "" : " and " + Wording.count(found.skipped()) + " bad")
                        + " · " + found.format() + " · " + found.encoding()
                        + found.notation().map(notation -> " · " + notation).orElse(""))
                .orElse("cannot be read");
    }

    /** Its warnings and faults, without the advice that is meant for the command line. */
    List<String> remarks() {
        return Stream.concat(warnings.stream(), faults.stream())
                .map(remark -> OPTION_ADVICE.matcher(remark).replaceAll("").replace("; --from ", "; the format "))
                .toList();
    }

    /** The first sentences, with their tokens set apart, and their tags and groups if they have any. */
    List<String> lines() {
        return reading.stream()
                .flatMap(read -> read.sentences().stream())
                .limit(SHOWN)
                .map(sentence -> lineOf(sentence) + spansOf(sentence))
                .toList();
    }

    private String spansOf(AnnotatedSentence arrival) {
        return Spans.layersIn(pack.scheme().definition()).stream()
                .map(arrival::workIn)
                .flatMap(work -> SpanLabels.outerFirst(work.checked().orElse(work.required())).stream())
                .map(span -> "   ‹" + span.label() + " "
                        + String.join(" ", arrival.sentence().words().subList(span.start(), span.end())) + "›")
                .collect(Collectors.joining());
    }

    private static String lineOf(AnnotatedSentence arrival) {
        return arrival.annotation()
                .checked()
                .map(analysis -> CorpusWriter.of(Formats.BRACKETS)
                        .textOf(arrival.withMetadata(""))
                        .strip())
                .orElseGet(() -> arrival.sentence().tokens().stream()
                        .map(token -> token.text()
                                + (token.tags().isEmpty()
                                        ? ""
                                        : token.tags().stream()
                                                .map(Tag::name)
                                                .collect(Collectors.joining("|", "/", ""))))
                        .collect(Collectors.joining("  ")));
    }
}
