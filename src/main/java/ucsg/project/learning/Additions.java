package ucsg.project.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.encoder.ShippedEncoder;
import ucsg.grammar.RuleRenaming;
import ucsg.pack.EncoderSource;
import ucsg.pack.OwnWords;
import ucsg.pack.Pack;
import ucsg.pack.PackAdditions;
import ucsg.pack.Progress;
import ucsg.pack.training.Bootstrap;
import ucsg.project.editing.SchemeFilter;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.Sentences;
import ucsg.project.store.Store;
import ucsg.project.store.StoredAdditions;
import ucsg.project.store.StoredScheme;
import ucsg.project.values.SentenceCounts;
import ucsg.syntax.BadInputException;

/**
 * The project's own rules, words, bootstrap counts and encoder, and the model that a share inherits. Every version of the rules and words is kept, with the
 * identities of their labels, so that they follow a renaming. Setting them is an action that the annotator can undo.
 */
public final class Additions {
    private static final String RULES = StoredAdditions.RULES;
    private static final String WORDS = StoredAdditions.WORDS;

    private final StoredAdditions stored;
    private final ProjectSettings settings;
    private final Sentences sentences;
    private final StoredScheme scheme;
    private final EncoderChoice encoder;

    /** The pack that was revised last, as compiling a grammar takes a moment. */
    private volatile @Nullable Pack latest;

    public Additions(Store store, Path file, String annotator) {
        encoder = new EncoderChoice(store.settings(), file);
        stored = store.additions(annotator);
        settings = store.settings();
        sentences = store.sentences();
        scheme = store.scheme();
    }

    public PackAdditions revision() {
        return encoder.addedTo(PackAdditions.NONE)
                .withRules(stored.content(RULES)
                        .map(bytes -> RuleRenaming.toNames(new String(bytes, UTF_8), definition())))
                .withWords(stored.content(WORDS)
                        .map(bytes ->
                                OwnWords.translated(new String(bytes, UTF_8), LabelTranslation.toNames(definition())))
                        .orElse(""))
                .withBootstrap(stored.bootstrap())
                .withInherited(stored.content(StoredAdditions.LEARNING).orElseGet(() -> new byte[0]));
    }

    /** Whether this is a share that carries what its project had learnt. */
    public boolean inherits() {
        return stored.sizeOf(StoredAdditions.LEARNING) > 0;
    }

    SentencePrints inheritedFrom() {
        return Inheritance.sourcesIn(stored);
    }

    /**
     * A pack under the project's scheme and with its additions, in place of any that it had.
     *
     * @throws BadInputException if they no longer fit the pack
     */
    public Pack over(Pack pack) {
        Pack known = latest;
        Pack revised = (known != null && known.hasSameSource(pack) ? known : pack)
                .under(scheme.definition().orElse(pack.scheme().definition()))
                .revised(revision());
        latest = revised;
        return revised;
    }

    /** Keeps a whole grammar, or goes back to the pack's. */
    public void setRules(Optional<String> rules) {
        stored.edit(RULES, rules.map(this::storedRules).orElse(null));
    }

    /** Rules that were being edited, and are not in use. They need not compile. */
    public Optional<String> draft() {
        return settings.get(ProjectSettings.Setting.DRAFT_RULES).map(text -> RuleRenaming.toNames(text, definition()));
    }

    public void setDraft(Optional<String> draft) {
        settings.set(
                ProjectSettings.Setting.DRAFT_RULES, draft.map(text -> RuleRenaming.toIdentities(text, definition())));
    }

    public void setWords(String words) {
        stored.edit(WORDS, storedWords(words));
    }

    /** Bootstraps on the sentences unchecked, starting from the pack's own counts. It changes nothing. */
    public byte[] bootstrap(Pack pack, Bootstrap method, Progress progress) {
        SentenceCounts counts = sentences.counts();
        double total = (double) method.rounds() * (counts.sentences() - counts.checked());
        if (total == 0) {
            throw new BadInputException("There is no unchecked sentence to bootstrap from; import some text first");
        }
        SchemeFilter filter = new SchemeFilter(over(pack).scheme());
        AtomicLong done = new AtomicLong();
        return method.additionTo(
                over(pack),
                () -> Stream.iterate(
                                sentences.after(0),
                                Optional::isPresent,
                                sentence ->
                                        sentences.after(sentence.orElseThrow().position()))
                        .flatMap(Optional::stream)
                        .filter(sentence -> !sentence.annotation().isChecked())
                        .map(sentence -> filter.of(sentence.sentence())),
                (stage, round) -> progress.pass(stage, Math.min(1, done.incrementAndGet() / total)));
    }

    /** Keeps what {@link #bootstrap} gave, in place of any earlier result. An empty array removes it. */
    public void setBootstrap(byte[] counts) {
        stored.setBootstrap(counts);
    }

    /** Chooses the encoder. Naming the same folder again has it looked at again. */
    public void setEncoder(EncoderSource source) {
        encoder.set(source);
        latest = null;
    }

    /** Whether the project began with nothing, inherits nothing, has chosen no encoder, and has not been offered one. */
    public boolean isDueAnEncoder(Pack pack) {
        return pack.isUntrained()
                && !inherits()
                && pack.ownEncoder().isEmpty()
                && settings.get(ProjectSettings.Setting.ENCODER).isEmpty()
                && settings.get(ProjectSettings.Setting.ENCODER_OFFERED).isEmpty();
    }

    public void noteEncoderOffered() {
        settings.set(ProjectSettings.Setting.ENCODER_OFFERED, Optional.of(ShippedEncoder.UNIVERSAL.id()));
    }

    /** Grows whenever the rules or words are changed, or such a change is undone or redone. */
    public long version() {
        return stored.version();
    }

    /** Takes over another project's rules, words and encoder. That cannot be undone. */
    public void copy(PackAdditions other) {
        encoder.set(other.encoder());
        other.rules().ifPresent(rules -> stored.addLasting(RULES, storedRules(rules)));
        if (!other.words().isEmpty()) {
            stored.addLasting(WORDS, storedWords(other.words()));
        }
    }

    private byte[] storedRules(String rules) {
        return RuleRenaming.toIdentities(rules, definition()).getBytes(UTF_8);
    }

    private byte[] storedWords(String words) {
        return OwnWords.translated(words, LabelTranslation.toIdentities(definition()))
                .getBytes(UTF_8);
    }

    private SchemeDefinition definition() {
        return scheme.definition().orElse(SchemeDefinition.EMPTY);
    }
}
