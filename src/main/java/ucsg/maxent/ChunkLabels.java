package ucsg.maxent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ucsg.lexicon.Scheme;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

/** Groups as a label on each token: {@code B-ng} begins one, {@code I-ng} goes on with it, and {@code O} is none. */
final class ChunkLabels {
    static final String OUTSIDE = "O";

    private static final String BEGIN = "B-";
    private static final String INSIDE = "I-";

    private ChunkLabels() {}

    static List<String> of(Analysis analysis) {
        List<String> labels =
                new ArrayList<>(Collections.nCopies(analysis.tags().size(), OUTSIDE));
        for (Group group : analysis.groups()) {
            for (int token = group.start(); token < group.end(); token++) {
                labels.set(token, (token == group.start() ? BEGIN : INSIDE) + group.type());
            }
        }
        return labels;
    }

    /** Every label of a scheme. */
    static List<String> allOf(Scheme scheme) {
        List<String> labels = new ArrayList<>(List.of(OUTSIDE));
        scheme.styles().forEach(style -> labels.addAll(List.of(BEGIN + style.type(), INSIDE + style.type())));
        return labels;
    }

    /** The groups of a legal sequence. */
    static List<Group> groupsOf(List<String> labels) {
        List<Group> groups = new ArrayList<>();
        for (int start = 0; start < labels.size(); start++) {
            if (labels.get(start).startsWith(BEGIN)) {
                int end = start + 1;
                while (end < labels.size() && labels.get(end).startsWith(INSIDE)) {
                    end++;
                }
                groups.add(new Group(new GroupType(typeOf(labels.get(start))), start, end));
            }
        }
        return groups;
    }

    static boolean mayFollow(String previous, String label) {
        return !label.startsWith(INSIDE) || typeOf(previous).equals(typeOf(label));
    }

    static String typeOf(String label) {
        return label.equals(OUTSIDE) ? OUTSIDE : label.substring(BEGIN.length());
    }
}
