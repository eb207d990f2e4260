package ucsg.project.store;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ucsg.pack.Progress;
import ucsg.project.values.RetrainingOutcome;
import ucsg.project.values.TrialScores;

/** The outcome of every retraining, and the bytes of the latest model. */
public record StoredRetrainings(Store store) {
    /** A model is saved in pieces of this many bytes, each a transaction, so that an accept never waits long. */
    private static final int PIECE = 1 << 17;

    /** Empty if there is none, or if it was learnt on top of an inherited model that has been replaced since. */
    public byte[] latestModel() {
        ByteArrayOutputStream model = new ByteArrayOutputStream();
        store.reader.forEach("""
            SELECT bytes FROM retraining_piece
            WHERE retraining = (SELECT max(id) FROM retraining WHERE complete
                  AND action >= (SELECT coalesce(max(action), 0) FROM addition WHERE part = 'learning'))
                ORDER BY number
            """, row -> row.getBytes(1), model::writeBytes);
        return model.toByteArray();
    }

    /** Whether the checked sentences, rules or words may have changed since the latest retraining read them. */
    public boolean isStale() {
        return store.reader.number("""
            SELECT EXISTS (SELECT 1 FROM change
              WHERE action > (SELECT coalesce(max(action), 0) FROM retraining WHERE complete)
              AND (part IN ('annotation', 'verdict') AND coalesce(old ->> 'outcome', new ->> 'outcome') IS NOT NULL
                OR part = 'label' AND new ->> 'retired' IS NOT old ->> 'retired'
                OR part IN ('live', 'spelling') AND EXISTS (SELECT 1 FROM status WHERE sentence = subject AND outcome IS NOT NULL)))
            OR EXISTS (SELECT 1 FROM addition
              WHERE part <> 'bootstrap' AND action > (SELECT max(action) FROM retraining WHERE complete))
            """) == 1;
    }

    /** Every outcome so far, oldest first. */
    public List<RetrainingOutcome> outcomes() {
        return store.reader.list(
                "SELECT sentences, pack_f1, retrained_f1, adopted FROM retraining WHERE complete ORDER BY id",
                row -> new RetrainingOutcome(
                        row.getInt(1),
                        row.getObject(2) == null
                                ? Optional.empty()
                                : Optional.of(new TrialScores(row.getDouble(2), row.getDouble(3))),
                        row.getBoolean(4)));
    }

    /** Keeps a model that learnt from the project as it was at an action. Until all is saved, the previous model stays in use. */
    public void save(long action, RetrainingOutcome outcome, byte[] model, Progress progress) {
        progress.pass("Saving the model", 1);
        long id = store.writer.transaction(() -> store.writer.number(
                "INSERT INTO retraining (action, sentences, adopted) VALUES (?, ?, ?) RETURNING id",
                action,
                outcome.sentences(),
                outcome.adopted()));
        for (int start = 0; start < model.length; start += PIECE) {
            progress.pass("Saving the model", 1);
            int number = start / PIECE;
            byte[] piece = Arrays.copyOfRange(model, start, Math.min(model.length, start + PIECE));
            store.writer.transaction(
                    () -> store.writer.update("INSERT INTO retraining_piece VALUES (?, ?, ?)", id, number, piece));
        }
        store.writer.transaction(() -> {
            outcome.trial()
                    .ifPresent(trial -> store.writer.update(
                            "UPDATE retraining SET pack_f1 = ?, retrained_f1 = ? WHERE id = ?",
                            trial.packF1(),
                            trial.retrainedF1(),
                            id));
            store.writer.update("UPDATE retraining SET complete = 1 WHERE id = ?", id);
            store.writer.update("DELETE FROM retraining_piece WHERE retraining < ?", id);
            store.writer.update("DELETE FROM setting WHERE name = 'model' AND value = 'pack'");
        });
    }

    /** Whether a tag or type has come or gone since the latest retraining. */
    public boolean predatesChangeOfLabels() {
        return store.reader.number("""
            SELECT EXISTS (SELECT 1 FROM change
              WHERE action > (SELECT coalesce(max(action), 0) FROM retraining WHERE complete) AND part = 'label')
            """) == 1;
    }

    /** The sentences' ids and the steps that a share's annotator has worked on since its model was inherited. */
    public Set<Map.Entry<Long, String>> workSinceInheriting() {
        return Set.copyOf(store.reader.list("""
                SELECT sentence, step FROM annotation WHERE action NOT IN (SELECT action FROM sub_action)
                  AND action > (SELECT max(action) FROM addition WHERE part = 'learning' AND state = 'done')
                """, row -> Map.entry(row.getLong(1), row.getString(2))));
    }
}
