/** What a lecturer shows: the parser's stages step by step, why one parse beats another, and the lessons. Internal. */
@NullMarked
package ucsg.teaching;

import org.jspecify.annotations.NullMarked;
