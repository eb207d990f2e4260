package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/**
 * What one person says in a cue, without markup and descriptions of sounds.
 *
 * @param speaker empty if the cue names none
 * @param startsTurn whether a dash or a name shows that someone else now speaks
 * @param isSung whether it is a line of a song, which has no stops
 */
record CueText(String words, String speaker, boolean startsTurn, boolean isSung) {
    private static final Pattern BREAK =
            Pattern.compile("\\\\[Nn]|(?i)<br ?/?>|\\[br]|(?=<v[ .])|(?<=[.?!…] )(?=[-–—] ?\\p{Lu})");
    private static final Pattern VOICE = Pattern.compile("<v(?:\\.[^\\s<>]*+)?\\s++([^<>]{1,80}+)>");
    private static final Pattern MARKUP = Pattern.compile(
            "<rt>[^<]*+|</?[\\p{Alnum}][^<>]{0,200}+>|\\{(?:\\\\|/?[a-zA-Z][:}])(?:(?<=})|[^{}]{0,200}+})|[\\u200E\\u200F\\u202A-\\u202E]");
    /** In round brackets, it must be in capitals or stand first in its line, since speech has such brackets too. */
    private static final Pattern SOUND = Pattern.compile(
            "\\[[^\\[\\]]{0,200}+]:?|\\([\\p{Lu}\\s,'-]{3,200}+\\):?|(?m)(?<=^|^[-–—]|^[-–—] )[(（][^()（）]{0,200}+[)）]:?");

    private static final Pattern DASH = Pattern.compile("(?:>>++|[-‐–—](?![-0-9]))\\s*+");
    private static final Pattern NAME = Pattern.compile("(\\p{Lu}[\\p{Lu}0-9 .'#-]{1,30}+):(?:\\s++|$)");
    private static final Pattern NOTES = Pattern.compile("[♪♫♬]");

    /** The lines of a cue. */
    static List<CueText> of(Cues.Cue cue) {
        List<String> lines = cue.lines().stream().flatMap(BREAK::splitAsStream).toList();
        String plain = lines.stream()
                .map(line -> Segment.singleSpaced(Parser.unescapeEntities(
                        MARKUP.matcher(line).replaceAll("").replace("\\h", " "), true)))
                .collect(Collectors.joining("\n"));
        boolean isSung = NOTES.matcher(plain).find();
        String[] spoken = SOUND.matcher(NOTES.matcher(plain).replaceAll(""))
                .replaceAll(sound -> sound.group().replaceAll("[^\n]", ""))
                .split("\n", -1);
        List<CueText> texts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String words = Segment.singleSpaced(spoken[i]);
            Matcher dash = DASH.matcher(words);
            boolean hasDash = dash.lookingAt();
            words = hasDash ? words.substring(dash.end()) : words;
            Matcher name = NAME.matcher(words);
            Matcher voice = VOICE.matcher(lines.get(i));
            boolean isNamed = name.lookingAt();
            String speaker = voice.find() ? voice.group(1) : isNamed ? name.group(1) : i == 0 ? cue.speaker() : "";
            texts.add(new CueText(
                    isNamed ? words.substring(name.end()) : words, speaker.strip(), hasDash || isNamed, isSung));
        }
        return texts;
    }
}
