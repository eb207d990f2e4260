package ucsg.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import ucsg.lattice.Decisions;
import ucsg.lexicon.Scheme;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/** Turns a draft into an entry, by looking its tags and group types up in the pack's scheme. */
final class Resolver {
    private final Scheme scheme;
    private final String notation;
    private final boolean readsGroups;
    private final SourceText text;

    Resolver(Scheme scheme, String notation, boolean readsGroups, SourceText text) {
        this.scheme = scheme;
        this.notation = notation;
        this.readsGroups = readsGroups;
        this.text = text;
    }

    /** The entry; absent if the draft has faults, to which those found here are added. */
    Optional<Entry> entryOf(Draft draft) {
        List<List<Tag>> tags =
                draft.words.stream().map(word -> tagsOf(word, draft)).toList();
        Optional<List<Group>> groups = readsGroups && draft.grouped ? Optional.of(groupsOf(draft)) : Optional.empty();
        Decisions decisions = decisionsOf(draft);
        if (!draft.faults.isEmpty()) {
            return Optional.empty();
        }
        List<Token> places = draft.places.isEmpty() ? joined(draft) : draft.places;
        Sentence sentence = new Sentence(IntStream.range(0, places.size())
                .mapToObj(i -> places.get(i).withTags(tags.get(i)))
                .toList());
        return Optional.of(new Entry(sentence, groups, decisions, draft.line, draft.remainder));
    }

    private List<Token> joined(Draft draft) {
        List<String> words = draft.words.stream().map(Draft.Word::text).toList();
        int offset = text.add(String.join(" ", words) + "\n");
        return Sentence.of(words).tokens().stream()
                .map(token -> Token.at(offset + token.start(), token.text()))
                .toList();
    }

    private List<Tag> tagsOf(Draft.Word word, Draft draft) {
        if (word.tag().isEmpty()) {
            return List.of();
        }
        List<Tag> tags = scheme.tagSet().read(notation, word.tag());
        if (tags.isEmpty()) {
            draft.faults.add(new Fault(
                    word.line(),
                    "expected a " + notation + " tag for " + Fault.quote(word.text()) + ", but found the "
                            + scheme.tagSet().unknown(notation, word.tag())));
        }
        return tags;
    }

    private List<Group> groupsOf(Draft draft) {
        List<Group> groups = resolve(draft.groups, draft).stream()
                .filter(group -> !group.type().isOutside())
                .sorted(Comparator.comparingInt(Group::start))
                .toList();
        for (int i = 1; i < groups.size(); i++) {
            if (groups.get(i - 1).overlaps(groups.get(i))) {
                draft.faults.add(new Fault(
                        draft.line, "the groups " + groups.get(i - 1) + " and " + groups.get(i) + " overlap"));
            }
        }
        return groups;
    }

    private Decisions decisionsOf(Draft draft) {
        if (draft.required.isEmpty() && draft.forbidden.isEmpty()) {
            return Decisions.NONE;
        }
        try {
            return new Decisions(
                    Set.copyOf(resolve(draft.required, draft)), Set.copyOf(resolve(draft.forbidden, draft)), Map.of());
        } catch (IllegalArgumentException contradiction) {
            draft.faults.add(new Fault(draft.line, String.valueOf(contradiction.getMessage())));
            return Decisions.NONE;
        }
    }

    private List<Group> resolve(List<Draft.Span> spans, Draft draft) {
        List<Group> groups = new ArrayList<>();
        for (Draft.Span span : spans) {
            Optional<GroupType> type = scheme.type(span.type());
            if (type.isEmpty()) {
                draft.faults.add(new Fault(span.line(), scheme.unknownType(span.type())));
            } else if (type.get().isOutside() && span.end() - span.start() > 1) {
                draft.expected(span.line(), "O to cover one token", span.start() + "-" + span.end());
            } else {
                groups.add(new Group(type.get(), span.start(), span.end()));
            }
        }
        return groups;
    }
}
