package ucsg.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import ucsg.format.CorpusWriter;
import ucsg.format.Format;
import ucsg.pack.Model;
import ucsg.pack.Progress;

/** Writes a project's sentences in import order. Each method returns how many it wrote. */
public record Export(Project project, Format format) {
    /** Writes the checked sentences, which needs no pack. */
    public int checked(Writer out, Progress progress) {
        return write(Optional.empty(), out, progress);
    }

    /** Writes all sentences, those still to check with the model's top parse under their decisions. */
    public int all(Model model, Writer out, Progress progress) {
        return write(Optional.of(model), out, progress);
    }

    private int write(Optional<Model> model, Writer out, Progress progress) {
        CorpusWriter writer = CorpusWriter.of(format);
        Counts counts = project.sentences().counts();
        double total = Math.max(1, model.isPresent() ? counts.sentences() : counts.checked());
        AtomicInteger written = new AtomicInteger();
        project.sentences().forEach(model.isPresent() ? Filter.ALL : Filter.CHECKED, item -> {
            progress.pass("Writing sentences", Math.min(1, written.getAndIncrement() / total));
            String text = item.annotation()
                    .checked()
                    .map(analysis -> writer.textOf(item.sentence(), item.remainder(), analysis))
                    .orElseGet(() -> writer.textOf(
                            item.sentence(),
                            item.remainder(),
                            new Draft(model.orElseThrow(), item.sentence(), item.annotation())
                                    .lattice()
                                    .parses(1)));
            try {
                out.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return written.get();
    }
}
