/**
 * Transcripts and glossed text: ELAN, FLEx, Toolbox, CHAT and subtitles. Internal.
 *
 * <p>These files have several <em>tiers</em> for one stretch of speech: its text, its words, their morphemes and glosses, a
 * translation. Each format finds its {@code Utterance}s, with {@code TierName} to say what a tier holds, and
 * {@code TranscriptReader} makes sentences of them. Subtitles have no tiers, and their sentences run across cues.
 */
@NullMarked
package ucsg.format.transcript;

import org.jspecify.annotations.NullMarked;
