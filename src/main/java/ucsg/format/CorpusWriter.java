package ucsg.format;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** Gives the text of sentences in one format. A file is those texts in order, all from one writer. */
public final class CorpusWriter {
    private final Format format;
    private final boolean ranked;

    private CorpusWriter(Format format, boolean ranked) {
        if (!Format.writable().contains(format)) {
            throw new IllegalArgumentException("the format " + format + " can only be read");
        }
        this.format = format;
        this.ranked = ranked;
    }

    /** A writer of one analysis a sentence. */
    public static CorpusWriter of(Format format) {
        return new CorpusWriter(format, false);
    }

    /** A writer of several parses a sentence, which marks where each sentence's parses end. */
    public static CorpusWriter ranked(Format format) {
        return new CorpusWriter(format, true);
    }

    /** A settled analysis, such as a checked one. Where a format has them, its score is 0 and its probability 1. */
    public String textOf(Sentence sentence, Analysis analysis) {
        return textOf(sentence, List.of(new Parse(analysis, 0, 1, Set.of())));
    }

    /** A settled analysis, with what else its source said: {@link Entry#remainder}. */
    public String textOf(Sentence sentence, String remainder, Analysis analysis) {
        return textOf(sentence, analysis);
    }

    /** A sentence's parses, with what else its source said: {@link Entry#remainder}. */
    public String textOf(Sentence sentence, String remainder, List<Parse> parses) {
        return textOf(sentence, parses);
    }

    /** A sentence's parses, best first, with the final line end. */
    public String textOf(Sentence sentence, List<Parse> parses) {
        List<String> words = sentence.words();
        if (format == Format.JSONL) {
            return JsonLineWriter.lineOf(words, parses);
        }
        StringBuilder text = new StringBuilder();
        for (int rank = 1; rank <= parses.size(); rank++) {
            Parse parse = parses.get(rank - 1);
            if (format == Format.CONLL) {
                text.append(ranked ? "# parse = " + rank + "\n" : "").append(rows(words, parse.analysis()));
            } else {
                text.append(line(words, parse.analysis()));
                text.append(ranked && format == Format.UCSG ? " -- " + parse.score() : "");
            }
            text.append('\n');
        }
        return text.append(ranked && format != Format.CONLL ? "\n" : "").toString();
    }

    private String line(List<String> words, Analysis analysis) {
        StringJoiner line = new StringJoiner(" ");
        for (Group group : analysis.cover()) {
            StringJoiner tokens = new StringJoiner(format == Format.UCSG ? "##" : " ");
            for (int i = group.start(); i < group.end(); i++) {
                Tag tag = analysis.tags().get(i);
                tokens.add(
                        format == Format.UCSG
                                ? "<" + tag + "><" + Escapes.escape(words.get(i), "<>\\") + ">"
                                : Escapes.escape(words.get(i), "") + "/" + tag);
            }
            if (format == Format.TAGGED || group.type().isOutside()) {
                line.add(tokens.toString());
            } else if (format == Format.UCSG) {
                line.add("<" + group.type() + ">[" + tokens + "]</" + group.type() + ">");
            } else {
                line.add("[" + group.type() + " " + tokens + "]");
            }
        }
        return line.toString();
    }

    private static String rows(List<String> words, Analysis analysis) {
        StringBuilder rows = new StringBuilder();
        for (Group group : analysis.cover()) {
            for (int i = group.start(); i < group.end(); i++) {
                String word = words.get(i);
                String place = i == group.start() ? "B-" : "I-";
                rows.append(Escapes.escape(word, word.equals(ConllReader.DOCUMENT_START) ? "-" : ""))
                        .append(' ')
                        .append(analysis.tags().get(i))
                        .append(' ')
                        .append(group.type().isOutside() ? "O" : place + group.type())
                        .append('\n');
            }
        }
        return rows.toString();
    }
}
