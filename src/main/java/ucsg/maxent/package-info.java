/** Chunking as tagging, after Osborne, "Shallow Parsing as Part-of-Speech Tagging". Internal. */
@NullMarked
package ucsg.maxent;

import org.jspecify.annotations.NullMarked;
