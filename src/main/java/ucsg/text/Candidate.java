package ucsg.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ucsg.text.Piece.Kind;
import ucsg.text.TokenRules.Listing;

/**
 * A place where a sentence may end: after a delimiter and the closing marks that touch it.
 *
 * @param next the index of the token that would start the next sentence
 * @param facts what holds of the delimiter, the prefix before it, the suffix after it and the following word, each
 *     as a question and its answer, such as {@code following.shape capital}
 */
record Candidate(int next, Set<String> facts) {
    static final List<String> QUESTIONS = List.of(
            "delimiter.kind",
            "delimiter.text",
            "prefix.shape",
            "prefix.place",
            "suffix.closer",
            "suffix.space",
            "following.opener",
            "following.shape",
            "following.class",
            "following.text");

    /** The candidates inside a run of tokens; its end is none. */
    static List<Candidate> in(List<Piece> pieces, TokenRules rules) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (mayEnd(pieces.get(i))) {
                int next = i + 1;
                while (next < pieces.size() && closes(pieces, next, rules)) {
                    next++;
                }
                if (next < pieces.size() && !runsOn(pieces.get(next - 1), pieces.get(next))) {
                    candidates.add(new Candidate(next, factsOf(pieces, i, next, rules)));
                }
            }
        }
        return candidates;
    }

    private static boolean mayEnd(Piece piece) {
        return piece.kind() != Kind.ORDINARY && piece.kind() != Kind.TITLE;
    }

    private static boolean closes(List<Piece> pieces, int index, TokenRules rules) {
        return pieces.get(index - 1).touches(pieces.get(index))
                && rules.lists(Listing.CLOSER, pieces.get(index).plain());
    }

    /** A mark that touches the delimiter, as in "etc.," or "(why?).", stays in its sentence. */
    private static boolean runsOn(Piece last, Piece next) {
        return last.touches(next) && next.shape().equals("mark");
    }

    private static Set<String> factsOf(List<Piece> pieces, int at, int next, TokenRules rules) {
        Piece delimiter = pieces.get(at);
        int word = next;
        while (word + 1 < pieces.size()
                && rules.lists(Listing.OPENER, pieces.get(word).plain())) {
            word++;
        }
        Piece following = pieces.get(word);
        boolean isStop = delimiter.kind() == Kind.STOP;
        int prefix = isStop ? Math.max(0, at - 1) : at;
        List<String> answers = List.of(
                isStop ? "stop" : "shortened",
                isStop ? delimiter.plain().replace("…", "..").replace(" ", "").replaceAll("(.)\\1++", "$1$1") : ".",
                delimiter.kind() == Kind.INITIAL
                        ? "initial"
                        : pieces.get(prefix).shape(),
                startsSentence(pieces, prefix) ? "first" : "later",
                next > at + 1 ? "yes" : "no",
                pieces.get(next - 1).touches(pieces.get(next)) ? "no" : "yes",
                word > next ? "yes" : "no",
                following.shape(),
                classOf(following, rules),
                following.lower().replaceAll("\\s", ""));
        Set<String> facts = new HashSet<>();
        for (int i = 0; i < answers.size(); i++) {
            facts.add(QUESTIONS.get(i) + " " + answers.get(i));
        }
        return facts;
    }

    private static boolean startsSentence(List<Piece> pieces, int index) {
        return index == 0 || pieces.get(index - 1).kind() == Kind.STOP;
    }

    private static String classOf(Piece word, TokenRules rules) {
        if (word.kind() == Kind.STOP) {
            return "stop";
        }
        boolean starter = word.shape().equals("capital") && rules.lists(Listing.STARTER, word.lower());
        return starter ? "starter" : "other";
    }
}
