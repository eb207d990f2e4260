package ucsg.project.team;

import java.util.Map;
import java.util.function.Function;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.DocumentDetails;
import ucsg.project.values.DocumentEntry;

/**
 * Brings in the names and metadata that another project's users have given to its documents. A value that a document has had here
 * is not taken again, so an old share undoes nothing. If both projects have changed a value, this project's wins. So does its order.
 */
final class DocumentMerge {
    private static final String NAME = "the name";

    private final MergeReader ours;
    private final DocumentPast ourPast;
    private final DocumentPast theirPast;
    private final MergeReport report;

    DocumentMerge(MergeReader ours, DocumentPast ourPast, MergeReader theirs, MergeReport report) {
        this.ours = ours;
        this.ourPast = ourPast;
        this.report = report;
        theirPast = new DocumentPast(theirs);
    }

    /** Takes their documents, by the ids of our copies. Call it once the sentences are in, since they hold the sources' metadata. */
    void run(Map<Long, DocumentEntry> pairs, MergeWriter writer) {
        for (DocumentEntry own : ours.texts().list()) {
            DocumentEntry their = pairs.get(own.id());
            DocumentDetails merged = their == null ? own.details() : merged(own, their);
            if (!merged.equals(own.details())) {
                writer.describe(own.id(), merged);
                report.described++;
            }
        }
    }

    private DocumentDetails merged(DocumentEntry own, DocumentEntry their) {
        DocumentDetails merged = own.details();
        if (!their.details().name().isEmpty()
                && takes(NAME, own, their, DocumentEntry::name, merged.name().isEmpty())) {
            merged = merged.named(their.name());
        }
        for (String field : their.details().fields().keySet()) {
            if (takes(field, own, their, document -> document.value(field), false)) {
                merged = merged.with(field, their.value(field));
            }
        }
        return merged;
    }

    /** Whether their value replaces ours. It does if ours is of no weight, or if they have had it and moved on. */
    private boolean takes(
            String what,
            DocumentEntry own,
            DocumentEntry their,
            Function<DocumentEntry, String> reading,
            boolean oursYields) {
        String here = reading.apply(own);
        String there = reading.apply(their);
        if (ourPast.of(own, reading).contains(there)) {
            return false;
        }
        if (oursYields || theirPast.of(their, reading).contains(here)) {
            return true;
        }
        report.conflicts.add("Conflict: " + what + " of the document " + own.name() + " stays “" + here + "”, and is “"
                + there + "” there");
        return false;
    }
}
