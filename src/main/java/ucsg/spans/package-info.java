/**
 * Span layers: labelled stretches of tokens, such as names, which may nest, overlap and cut across groups. A scheme can
 * have any number of them, each with types of its own.
 *
 * <pre>{@code
 * Layer names = Spans.named("names");
 * SchemeDefinition marked = scheme.addLayer(names).add(Spans.typesOf(names), "ORG");
 * }</pre>
 */
@NullMarked
package ucsg.spans;

import org.jspecify.annotations.NullMarked;
