package ucsg.format;

import java.util.List;

/**
 * A whole source.
 *
 * @param text what the tokens' offsets point into. For prose it is the source, with {@code \n} ending each line; for
 *     formats that give tokens it is the tokens joined by spaces, a sentence a line
 */
public record Document(String name, String text, List<Entry> entries, Findings findings) {
    public Document {
        entries = List.copyOf(entries);
    }
}
