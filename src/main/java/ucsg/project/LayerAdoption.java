package ucsg.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.fields.Fields;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.ValuePlace;
import ucsg.format.layers.LayerOffer;
import ucsg.format.layers.LayerOffers;
import ucsg.format.layers.LayerPlaces;
import ucsg.format.layers.LayerReading;
import ucsg.format.layers.OverlappingSpans;
import ucsg.pack.Progress;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;

/**
 * Makes a field or a span layer of what a project's sources said and its imports kept unread: a further column, a key
 * of MISC, an attribute of SSF, a layer of WebAnno, or the spans that overlapped a group.
 */
public record LayerAdoption(Project project) {
    /** What the sources have that is worth offering: for a new layer, or for one that has no work yet where they have it. */
    public List<LayerOffer> offers(Progress progress) {
        LayerOffers seen = look(progress);
        List<LayerOffer> offers = new ArrayList<>(seen.newTo(scheme()));
        seen.all().stream()
                .filter(offer -> offer.place().orElseThrow() instanceof OverlappingSpans
                        && offers.stream().anyMatch(free -> free.place().equals(offer.place())))
                .findFirst()
                .ifPresent(overlapping ->
                        offers.add(LayerOffers.withFreeName(groupsAs(Spans.named(Spans.NAMES)), scheme())));
        for (Layer layer : scheme().furtherLayers()) {
            seen.all().stream()
                    .filter(offer -> LayerPlaces.canHold(layer)
                            && offer.place().orElseThrow().holds(layer, scheme()))
                    .findFirst()
                    .map(offer -> offer.as(layer))
                    .filter(offer -> !workOf(offer, false, progress).isEmpty())
                    .ifPresent(offers::add);
        }
        return offers;
    }

    /**
     * The offer that the user means. If the scheme has a layer of that name, it is for that layer.
     *
     * @param column what the sources call it, or a column's number, or {@link LayerOffer#GROUPS}
     * @throws BadInputException if the sources have no such thing
     */
    public LayerOffer find(String name, String column, Progress progress) {
        LayerOffers seen = look(progress);
        Optional<Layer> own = scheme().layerNamed(name).filter(LayerPlaces::canHold);
        List<LayerOffer> called = Stream.concat(
                        seen.newTo(scheme()).stream()
                                .filter(offer -> offer.layer().name().equals(column)),
                        seen.all().stream().filter(offer -> offer.isCalled(column)))
                .toList();
        LayerOffer found = column.equalsIgnoreCase(LayerOffer.GROUPS)
                ? groupsAs(Spans.named(name))
                : called.stream()
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                project.file() + ": its sources have no " + column + "; they have "
                                        + (seen.all().isEmpty()
                                                ? "nothing beside words, tags and groups"
                                                : seen.all().stream()
                                                        .map(LayerOffer::heading)
                                                        .collect(Collectors.joining(", ")))));
        if (own.filter(Fields::isField).isPresent()
                && found.place()
                        .filter(place -> !(place instanceof OverlappingSpans))
                        .isEmpty()) {
            throw new BadInputException("the layer " + name + " is a field, and cannot take spans");
        }
        return own.map(found::as).orElseGet(() -> found.named(name));
    }

    /**
     * Adopts an offer, as one undoable action. Sentences that somebody has worked on in that layer stay as they are.
     *
     * @param checked whether what the sources say counts as checked. If not, annotators start from it
     * @return how many sentences it gave work to
     */
    public int adopt(LayerOffer offer, boolean checked, Progress progress) {
        Layer layer = offer.layer();
        Map<Long, LayerWork> written = workOf(offer, checked, progress);
        List<LabelName> labels = written.values().stream()
                .flatMap(work -> Stream.concat(
                        work.required().stream(), work.checked().stream().flatMap(List::stream)))
                .flatMap(fact -> fact.schemeLabel().stream())
                .distinct()
                .toList();
        UnaryOperator<SchemeDefinition> edit = scheme -> {
            SchemeDefinition wider = offer.addedTo(scheme)
                    .withColumns(layer, offer.place().isEmpty() ? List.of(OverlappingSpans.NAME) : List.of());
            for (LabelName label : labels) {
                wider = labelIn(wider, label).isPresent()
                        ? wider
                        : wider.add(label.kind(), LabelName.withoutSpaces(label.name()));
            }
            return wider.withSpellings(labels.stream()
                    .filter(label -> !LabelName.withoutSpaces(label.name()).equals(label.name()))
                    .toList());
        };
        SchemeDefinition after = edit.apply(scheme());
        Map<LabelName, String> names = labels.stream()
                .collect(Collectors.toMap(
                        label -> label,
                        label -> labelIn(after, label).orElseThrow().name()));
        UnaryOperator<List<Fact>> named = facts -> facts.stream()
                .map(fact ->
                        fact.schemeLabel().map(names::get).map(fact::withLabel).orElse(fact))
                .toList();
        Map<Long, Annotation> work = new LinkedHashMap<>();
        written.forEach((id, own) -> work.put(
                id,
                new Annotation(
                        List.of(new LayerWork(
                                layer,
                                named.apply(own.required()),
                                List.of(),
                                own.checked().map(named))),
                        Effort.NONE,
                        own.checked().isPresent())));
        project.store().scheme().edit(project.annotator(), "adopt " + layer, edit, work);
        return work.size();
    }

    /** By the sentences' ids, with the labels as the sources wrote them. */
    private Map<Long, LayerWork> workOf(LayerOffer offer, boolean checked, Progress progress) {
        Layer layer = offer.layer();
        SchemeDefinition scheme = offer.addedTo(scheme());
        Map<Long, LayerWork> work = new LinkedHashMap<>();
        Map<Long, Long> blanks = new LinkedHashMap<>();
        Set<Long> documentsWithLayer = new HashSet<>();
        forEachSentence(progress, sentence -> {
            ValuePlace.Sheet sheet = LayerPlaces.sheetOf(sentence.content());
            Optional<List<Fact>> facts = offer.place().isPresent()
                    ? new LayerPlaces(scheme, sheet).read(layer)
                    : groupsOf(sentence, sheet, layer);
            facts.ifPresent(found -> documentsWithLayer.add(sentence.documentId()));
            Annotation own = sentence.content().annotations().get(layer.step());
            // What an unchecked import left as decisions is nobody's work, and may now become checked.
            if (own != null
                    && (!checked
                            || own.isChecked()
                            || !own.effort().equals(Effort.NONE)
                            || !isAsRead(own.in(layer), facts, sheet))) {
                return;
            }
            if (facts.isPresent()) {
                LayerWork read = LayerReading.workOf(
                        layer, facts.get(), sheet.tokens(), checked && !lacksLemma(layer, facts.get(), sentence));
                if (!read.equals(LayerWork.none(layer))) {
                    work.put(sentence.id(), read);
                }
            } else if (checked
                    && mayBeBlank(offer, sentence)
                    && !sheet.metadata().uncheckedLayers().contains(layer.name())) {
                blanks.put(sentence.id(), sentence.documentId());
            }
        });
        blanks.forEach((id, document) -> {
            if (documentsWithLayer.contains(document)) {
                work.put(id, LayerWork.checked(layer, List.of()));
            }
        });
        return work;
    }

    private static boolean isAsRead(LayerWork own, Optional<List<Fact>> facts, ValuePlace.Sheet sheet) {
        return own.forbidden().isEmpty()
                && facts.filter(found -> SpanLabels.areSame(
                                LayerReading.workOf(own.layer(), found, sheet.tokens(), false)
                                        .required(),
                                own.required()))
                        .isPresent();
    }

    /** A token that was split or joined has lost its source's lemma, so the rest is not the whole layer. */
    private static boolean lacksLemma(Layer layer, List<Fact> facts, ProjectSentence sentence) {
        return layer.name().equals(Fields.LEMMA)
                && !layer.kind().restsOnGroups()
                && facts.size()
                        < sentence.sentence().words().stream()
                                .filter(word -> !word.equals(Fields.NONE))
                                .count();
    }

    /** Whether a sentence that says nothing of the layer may yet be checked in it, as {@link LayerReading#mayBeBlank} has it for files. */
    private static boolean mayBeBlank(LayerOffer offer, ProjectSentence sentence) {
        return offer.place()
                .filter(place -> place instanceof OverlappingSpans
                        ? sentence.annotation().isChecked()
                        : Spans.isSpanLayer(offer.layer())
                                ? !(place instanceof PlainColumn)
                                : !offer.layer().name().equals(Fields.LEMMA))
                .isPresent();
    }

    private static Optional<List<Fact>> groupsOf(ProjectSentence sentence, ValuePlace.Sheet sheet, Layer layer) {
        return sentence.annotation()
                .groups()
                .map(groups -> Stream.concat(
                                groups.stream()
                                        .map(group ->
                                                new Fact(layer, group.type().name(), group.start(), group.end())),
                                new OverlappingSpans().readSpans(sheet, layer).stream())
                        .toList());
    }

    private LayerOffer groupsAs(Layer layer) {
        return new LayerOffer(
                layer,
                Optional.empty(),
                project.sentences().counts().checked(),
                scheme().inUse(LabelKind.TYPE).stream().map(SchemeLabel::name).toList());
    }

    private LayerOffers look(Progress progress) {
        LayerOffers seen = new LayerOffers();
        forEachSentence(progress, sentence -> seen.see(sentence.content()));
        return seen;
    }

    private void forEachSentence(Progress progress, Consumer<ProjectSentence> action) {
        double total = Math.max(1, project.sentences().counts().sentences());
        AtomicInteger done = new AtomicInteger();
        project.sentences().forEach(SentenceFilter.ALL, sentence -> {
            progress.pass("Reading what the sources said", Math.min(1, done.getAndIncrement() / total));
            action.accept(sentence);
        });
    }

    private static Optional<SchemeLabel> labelIn(SchemeDefinition scheme, LabelName written) {
        String name = LabelName.withoutSpaces(written.name());
        return scheme.named(written.kind(), name).or(() -> scheme.current(written.kind(), name));
    }

    private SchemeDefinition scheme() {
        return project.scheme().orElseThrow();
    }
}
