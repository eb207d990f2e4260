package ucsg.drawing;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The fonts that the texts of one LaTeX document need. */
final class TexFonts {
    /** What pdfLaTeX can set without further packages. */
    private static final Pattern WESTERN = Pattern.compile("[\\x20-\\xff“”‘’–—…]*");

    private final Map<String, String> fonts = new TreeMap<>();
    private final HanForms forms;

    TexFonts(HanForms forms) {
        this.forms = forms;
    }

    static boolean isWestern(String text) {
        return WESTERN.matcher(text).matches();
    }

    /** The command that chooses a font for a text. */
    String commandFor(String text) {
        if (isWestern(text)) {
            return "\\sffamily";
        }
        Optional<Character.UnicodeScript> script = ScriptFonts.of(text);
        String command =
                "\\noto" + script.map(ScriptFonts::nameOf).orElse("Sans").replace(" ", "");
        fonts.put(
                command,
                "\\newfontfamily" + command
                        + script.map(found -> "{" + ScriptFonts.fontOf(found, forms) + "}[Script="
                                        + ScriptFonts.nameOf(found) + "]")
                                .orElse("{Noto Sans}")
                        + "\n");
        return command;
    }

    /** The program that can set the texts so far. */
    String engine() {
        return fonts.isEmpty() ? "pdflatex" : "xelatex";
    }

    /** The lines that load the fonts for the texts so far. */
    String preamble() {
        return fonts.isEmpty()
                ? "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n"
                : "\\usepackage{fontspec}\n" + String.join("", fonts.values());
    }
}
