package ucsg.workbench.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.TextSettings;
import ucsg.format.LinkCensus;
import ucsg.format.ReadOptions;
import ucsg.format.TagMap;
import ucsg.format.UnknownLabels;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffer;
import ucsg.links.Links;
import ucsg.pack.BackgroundWork;
import ucsg.pack.Manifest;
import ucsg.pack.Pack;
import ucsg.pack.PackScripts;
import ucsg.project.values.AnnotatedCopies;
import ucsg.project.values.NewDocument;
import ucsg.syntax.BadInputException;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The sources of one import, each with its own way of being read. An import is all or nothing unless told otherwise. */
final class ImportViewModel implements AutoCloseable {
    /**
     * A source in the list.
     *
     * @param preview absent while it is being read
     */
    record ListedSource(Source source, ReadOptions options, Optional<SourcePreview> preview) {}

    /** What to do about labels that the scheme lacks. */
    enum Remedy {
        MAP,
        IGNORE,
        ADD
    }

    private final Session session;
    private final Job reading;
    private final Supplier<PackScripts> scripts;
    final ObservableList<ListedSource> listedSources = FXCollections.observableArrayList();

    /** Whether the sources' groups are kept as checked. */
    final BooleanProperty checked = new SimpleBooleanProperty();

    /** The links of the first source that was found to have any. */
    final ObjectProperty<Optional<LinkCensus>> links = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the sources' links are kept as checked. A project without links then gains them. */
    final BooleanProperty keepsLinks = new SimpleBooleanProperty();

    /** The offers of fields and span layers that the user has taken, by their headings. */
    final ObservableMap<String, LayerOffer> chosenLayers = FXCollections.observableMap(new LinkedHashMap<>());

    /** Whether what the sources have for fields and span layers is kept as checked. If not, annotators start from it. */
    final BooleanProperty keepsLayers = new SimpleBooleanProperty();

    /** How prose is divided. The project takes these settings with the import. */
    final ObjectProperty<TextSettings> text;

    final BooleanProperty skipBad = new SimpleBooleanProperty();
    final BooleanBinding ready = Bindings.createBooleanBinding(this::canImport, listedSources, skipBad);

    private boolean addsLabels;

    ImportViewModel(List<Source> sources, boolean withGroups, Session session) {
        this.session = session;
        Pack pack = session.pack();
        scripts = BackgroundWork.start(() -> new PackScripts(pack));
        checked.set(withGroups);
        keepsLayers.set(withGroups);
        text = new SimpleObjectProperty<>(pack.scheme().definition().text());
        text.subscribe((old, now) -> readAgainFrom(0));
        reading = session.scheduler().detachedJob();
        sources.forEach(source -> listedSources.add(
                new ListedSource(source, ReadOptions.DETECT.withGroups(withGroups), Optional.empty())));
        checked.subscribe((old, now) -> IntStream.range(0, listedSources.size())
                .forEach(index -> change(index, options -> options.withGroups(now))));
        checked.subscribe((old, now) -> keepsLinks.set(keepsLinks.get() && (now || !linksRestOnGroups())));
        keepsLinks.subscribe((old, now) -> {
            checked.set(checked.get() || (now && linksRestOnGroups()));
            readAgainFrom(0);
        });
        checked.subscribe((old, now) -> keepsLayers.set(now));
        keepsLayers.subscribe((old, now) -> readAgainFrom(wantedLayers().needCensus() ? 0 : listedSources.size()));
        chosenLayers.subscribe(() -> readAgainFrom(0));
        readNext();
    }

    /** What the sources have that could become a layer, with what the user has taken; empty while some are being read. */
    Optional<List<LayerOffer>> offers() {
        Map<String, LayerOffer> all = new LinkedHashMap<>();
        previews().forEach(preview -> preview.offers().forEach(offer -> all.putIfAbsent(offer.heading(), offer)));
        chosenLayers.forEach(all::putIfAbsent);
        return previews().size() < listedSources.size() ? Optional.empty() : Optional.of(List.copyOf(all.values()));
    }

    /** Takes an offer under a name, and returns why not if that name cannot be used. */
    Optional<String> take(LayerOffer offer, String name) {
        try {
            SchemeDefinition scheme = session.pack().scheme().definition();
            for (LayerOffer other : chosenLayers.values()) {
                scheme = other.heading().equals(offer.heading()) ? scheme : other.addedTo(scheme);
            }
            LayerOffer named = scheme.layerNamed(name)
                    .filter(own ->
                            own.kind().getClass().isInstance(offer.layer().kind()))
                    .map(offer::as)
                    .orElse(offer.named(name));
            named.addedTo(scheme);
            chosenLayers.put(offer.heading(), named);
            return Optional.empty();
        } catch (BadInputException e) {
            chosenLayers.remove(offer.heading());
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Whether the sources have anything for a field or a span layer that the project has or would gain. */
    boolean fillsLayers() {
        return !chosenLayers.isEmpty() || previews().stream().anyMatch(SourcePreview::fillsLayers);
    }

    private WantedLayers wantedLayers() {
        return new WantedLayers(session.pack().scheme(), List.copyOf(chosenLayers.values()), keepsLayers.get());
    }

    /** The kind of links that the project has or would gain; empty if the sources have none. */
    Optional<Layer> linkLayer() {
        return links.get()
                .map(found ->
                        Links.layerIn(session.pack().scheme().definition()).orElse(found.layer()));
    }

    private boolean linksRestOnGroups() {
        return linkLayer().filter(layer -> layer.kind().restsOnGroups()).isPresent();
    }

    /** Offers the first links that are found. They start as the groups are: kept or not. */
    private void offerLinksOf(SourcePreview preview) {
        if (links.get().isEmpty() && preview.links().isPresent()) {
            links.set(preview.links());
            keepsLinks.set(checked.get());
        }
    }

    private static Pack withLinks(Pack pack, LinkCensus found) {
        SchemeDefinition scheme = pack.scheme().definition();
        return Links.layerIn(scheme).isPresent()
                ? pack
                : pack.under(found.addedTo(scheme, Manifest.relationsToOffer(pack.files())));
    }

    private static Pack withText(Pack pack, TextSettings settings) {
        SchemeDefinition scheme = pack.scheme().definition();
        return scheme.text().equals(settings) ? pack : pack.under(scheme.withText(settings));
    }

    /** Reads one source in another way. */
    void change(int index, UnaryOperator<ReadOptions> change) {
        ListedSource listed = listedSources.get(index);
        ReadOptions options = change.apply(listed.options());
        if (!options.equals(listed.options())) {
            listedSources.set(index, new ListedSource(listed.source(), options, Optional.empty()));
            // Each source is read with the labels that those before it bring.
            readAgainFrom(extendsScheme() ? index + 1 : listedSources.size());
        }
    }

    /** Reads every source as this one is read. */
    void readAllLike(int index) {
        ReadOptions options = listedSources.get(index).options();
        listedSources.replaceAll(other -> new ListedSource(other.source(), options, other.preview()));
        readAgainFrom(0);
    }

    /** What is being done about a source's unknown tags. */
    Optional<Remedy> remedyOf(int index) {
        ReadOptions options = listedSources.get(index).options();
        if (options.ignoresTags()) {
            return Optional.of(Remedy.IGNORE);
        }
        return options.tagMap().equals(TagMap.NONE)
                ? Optional.of(Remedy.ADD).filter(add -> addsLabels)
                : Optional.of(Remedy.MAP);
    }

    /** Chooses what to do about a source's unknown labels. Mapped tags start by leaving their words open. Adding applies to every source. */
    void remedy(int index, Optional<Remedy> remedy, UnknownLabels unknown) {
        ReadOptions plain = listedSources.get(index).options().withTagsAsWritten();
        TagMap open = TagMap.NONE;
        for (UnknownLabels.ForeignTag tag : unknown.tags()) {
            open = open.with(tag.name(), List.of());
        }
        ReadOptions options = remedy.equals(Optional.of(Remedy.MAP))
                ? plain.withTagMap(open)
                : remedy.equals(Optional.of(Remedy.IGNORE)) ? plain.withNotation(ReadOptions.IGNORE_TAGS) : plain;
        change(index, unused -> options);
        // Types can be neither mapped nor ignored, so any remedy adds them.
        boolean adds = remedy.filter(
                        one -> one == Remedy.ADD || !unknown.types().isEmpty())
                .isPresent();
        if (adds != addsLabels) {
            addsLabels = adds;
            readAgainFrom(0);
        }
    }

    /** What importing would do, or what stands in its way. */
    String outlook() {
        if (previews().size() < listedSources.size()) {
            return "Reading…";
        }
        long faulty = previews().stream()
                .filter(preview -> !preview.faults().isEmpty())
                .count();
        if (faulty > 0 && !skipBad.get()) {
            return "Faults in " + Wording.count(faulty, "file") + ": mend them, or leave out what is bad";
        }
        long warned = previews().stream()
                .filter(preview -> !preview.warnings().isEmpty())
                .count();
        return Wording.count(
                        imports().stream()
                                .mapToInt(document -> document.sentences().size())
                                .sum(),
                        "sentence") + " to import" + annotators() + linked() + gains()
                + (warned == 0 ? "" : "; see the warning on " + Wording.count(warned, "file"));
    }

    /** The project's scheme, with the labels that the import adds, and its text settings. */
    SchemeDefinition scheme() {
        return packBefore(listedSources.size()).scheme().definition();
    }

    List<NewDocument> imports() {
        return AnnotatedCopies.joined(previews().stream()
                .flatMap(preview -> preview.reading().stream())
                .toList());
    }

    @Override
    public void close() {
        reading.cancel();
    }

    private boolean extendsScheme() {
        return addsLabels || session.pack().scheme().beganBlank();
    }

    private void readAgainFrom(int first) {
        for (int index = first; index < listedSources.size(); index++) {
            ListedSource stale = listedSources.get(index);
            listedSources.set(index, new ListedSource(stale.source(), stale.options(), Optional.empty()));
        }
        readNext();
    }

    private String annotators() {
        int named = NewDocument.annotatorsOf(imports()).size();
        return named > 1 ? ", by " + Wording.count(named, "annotator") : "";
    }

    private String linked() {
        return keepsLinks.get()
                ? ", "
                        + Wording.count(imports().stream()
                                .flatMap(document -> document.sentences().stream())
                                .flatMap(sentence -> Links.checkedIn(sentence).stream())
                                .count())
                        + " of them linked"
                : "";
    }

    private String gains() {
        SchemeDefinition own = session.pack().scheme().definition();
        return Stream.of(LabelKind.TYPE, LabelKind.TAG)
                .map(kind -> Map.entry(
                        kind, scheme().inUse(kind).size() - own.inUse(kind).size()))
                .filter(gain -> gain.getValue() > 0)
                .map(gain -> Wording.count(gain.getValue(), "new " + gain.getKey()))
                .reduce((types, tags) -> types + " and " + tags)
                .map(", with "::concat)
                .orElse("");
    }

    private Pack packBefore(int index) {
        return index == 0
                ? session.pack()
                : listedSources
                        .get(index - 1)
                        .preview()
                        .map(SourcePreview::pack)
                        .orElseGet(session::pack);
    }

    private boolean canImport() {
        return previews().size() == listedSources.size()
                && !imports().isEmpty()
                && (skipBad.get()
                        || previews().stream()
                                .allMatch(preview -> preview.faults().isEmpty()));
    }

    private List<SourcePreview> previews() {
        return listedSources.stream()
                .flatMap(listed -> listed.preview().stream())
                .toList();
    }

    private void readNext() {
        IntStream.range(0, listedSources.size())
                .filter(index -> listedSources.get(index).preview().isEmpty())
                .findFirst()
                .ifPresent(index -> {
                    ListedSource next = listedSources.get(index);
                    Pack pack = packBefore(index);
                    boolean extendsScheme = extendsScheme();
                    TextSettings settings = text.get();
                    WantedLayers wanted = wantedLayers();
                    Optional<LinkCensus> kept = links.get().filter(found -> keepsLinks.get());
                    ReadOptions options =
                            links.get().isPresent() ? next.options().withLayers(kept.isPresent()) : next.options();
                    reading.start(
                            "Reading",
                            progress -> SourcePreview.of(
                                    next.source(),
                                    options,
                                    withText(
                                            kept.map(found -> withLinks(pack, found))
                                                    .orElse(pack),
                                            settings),
                                    extendsScheme,
                                    wanted,
                                    scripts.get(),
                                    session),
                            preview -> {
                                listedSources.set(
                                        index, new ListedSource(next.source(), next.options(), Optional.of(preview)));
                                offerLinksOf(preview);
                                readNext();
                            });
                });
    }
}
