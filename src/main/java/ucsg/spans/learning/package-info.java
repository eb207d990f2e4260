/**
 * Learns and suggests a span layer. {@link ucsg.spans.learning.SpanLearner} shares nested spans out among the labeller's chains, and
 * {@code SpanSelection} joins what those find.
 */
@NullMarked
package ucsg.spans.learning;

import org.jspecify.annotations.NullMarked;
