package ucsg.annotation.scheme;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;

/**
 * A label, such as a tag or a group type, as a scheme defines it.
 *
 * @param identity what files and models know it by. It is the name that it first had, and never changes
 * @param name what users see and type, such as {@code ng}
 * @param description what it means, such as "noun group"
 * @param colour a type's colour, as {@code #RRGGBB}; empty for a tag
 * @param key the capital letter that gives a group this type; empty if it has none
 * @param retired whether it has been removed, or merged into another
 * @param successor the identity of the label that it was merged into
 * @param details what else its layer says of it, such as whether a relation heads a clause
 */
public record SchemeLabel(
        LabelKind kind,
        String identity,
        String name,
        String description,
        String colour,
        String key,
        boolean retired,
        Optional<String> successor,
        Map<String, String> details) {
    /** The detail that holds a name as another tool wrote it, with spaces. */
    static final String SPELLING = "spelling";

    public SchemeLabel {
        details = Map.copyOf(details);
    }

    /** A label in use, whose identity is its name. */
    public static SchemeLabel of(LabelKind kind, String name, String description, String colour, String key) {
        return new SchemeLabel(kind, name, name, description, colour, key, false, Optional.empty(), Map.of());
    }

    public SchemeLabel withName(String other) {
        return new SchemeLabel(kind, identity, other, description, colour, key, retired, successor, details);
    }

    public SchemeLabel withDescription(String other) {
        return new SchemeLabel(kind, identity, name, other, colour, key, retired, successor, details);
    }

    public SchemeLabel withColour(String other) {
        return new SchemeLabel(kind, identity, name, description, other, key, retired, successor, details);
    }

    public SchemeLabel withKey(String other) {
        return new SchemeLabel(kind, identity, name, description, colour, other, retired, successor, details);
    }

    public SchemeLabel withIdentity(String other) {
        return new SchemeLabel(kind, other, name, description, colour, key, retired, successor, details);
    }

    /** The label with another value for one of its details. An empty value takes the detail away. */
    public SchemeLabel withDetail(String detail, String value) {
        Map<String, String> changed = new HashMap<>(details);
        changed.put(detail, value);
        changed.remove(detail, "");
        return new SchemeLabel(kind, identity, name, description, colour, key, retired, successor, changed);
    }

    public SchemeLabel retiredFor(Optional<String> other) {
        return new SchemeLabel(kind, identity, name, description, colour, key, true, other, details);
    }

    /** Its name with the spaces that it was imported with, unless it has been renamed since. */
    public String spelling() {
        String imported = details.getOrDefault(SPELLING, name);
        return LabelName.withoutSpaces(imported).equals(name) ? imported : name;
    }

    /** As in "the tag NOUN". */
    public String title() {
        return new LabelName(kind, name).toString();
    }

    public boolean isSameAs(SchemeLabel other) {
        return kind == other.kind && identity.equals(other.identity);
    }
}
