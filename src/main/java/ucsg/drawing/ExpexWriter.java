package ucsg.drawing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a glossed example as a LaTeX document that uses the package {@code expex}, which aligns and wraps it. */
final class ExpexWriter {
    private static final Pattern BEYOND_LATIN = Pattern.compile("[^\\x00-\\xff“”]++");

    private final TexFonts fonts;
    private boolean needsUnicode;
    private boolean hasRightToLeft;

    private ExpexWriter(TexFonts fonts) {
        this.fonts = fonts;
    }

    static String of(GlossFigure figure) {
        ExpexWriter tex = new ExpexWriter(new TexFonts(figure.hanForms()));
        StringBuilder lines = new StringBuilder();
        for (int line = 0; line < figure.lines(); line++) {
            lines.append(line == 0 ? "\\gla" : "\\glb");
            for (List<GlossFigure.Cell> column : figure.columns()) {
                String cell = tex.set(column.get(line));
                // Spaces divide cells, and expex acts on some marks that stand alone.
                lines.append(' ')
                        .append(
                                cell.matches("[^\\s+@\\[\\]]++") && !cell.contains("//")
                                        ? cell
                                        : "{" + cell.replace("//", "/{}/") + "{}}");
            }
            lines.append(" //\n");
        }
        if (!figure.translation().isEmpty()) {
            lines.append("\\glft ")
                    .append(tex.set(new GlossFigure.Cell(figure.translation(), false))
                            .replace("//", "/{}/"))
                    .append(" //\n");
        }
        return String.format(Locale.ROOT, """
    %% Compile with %s. To use the example elsewhere, copy the lines from \\ex to \\xe, and the packages.
    \\documentclass{article}
    %s\\usepackage{expex}
    \\begin{document}
    \\ex
    \\begingl
    %s\\endgl
    \\xe
    \\end{document}
    """, tex.needsUnicode ? "xelatex" : "pdflatex", tex.preamble(), lines);
    }

    private String preamble() {
        if (!needsUnicode) {
            return fonts.preamble();
        }
        return (fonts.engine().equals("xelatex") ? fonts.preamble() : "\\usepackage{fontspec}\n")
                + "\\setmainfont{Noto Serif}\n" + (hasRightToLeft ? "\\TeXXeTstate=1\n" : "");
    }

    private String set(GlossFigure.Cell cell) {
        needsUnicode |= !TexFonts.isWestern(cell.text());
        String text = cell.runs().stream()
                .map(run -> run.isSmallCapitals()
                        ? "\\textsc{" + run.text().toLowerCase(Locale.ROOT) + "}"
                        : inFonts(run.text()))
                .collect(Collectors.joining());
        boolean leftwards = GlossFigure.runsLeftwards(cell.text());
        hasRightToLeft |= leftwards;
        return leftwards ? "\\beginR{}" + text + "\\endR{}" : text;
    }

    /** Only other scripts leave the paper's own font, since their fonts may lack a comma. Hyphens and quotes are as authors type them. */
    private String inFonts(String text) {
        String escaped = TikzWriter.escaped(text)
                .replaceAll("(?<=[-,])\\\\kern0pt\\{}(?![-,])", "")
                .replace('‘', '`')
                .replace('’', '\'');
        return BEYOND_LATIN
                .matcher(escaped)
                .replaceAll(found -> Matcher.quoteReplacement(
                        ScriptFonts.of(found.group()).isEmpty()
                                ? found.group()
                                : "{" + fonts.commandFor(found.group()) + "{}" + found.group() + "}"));
    }
}
