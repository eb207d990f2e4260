/** Cutting running text into sentences and tokens, by a pack's rules and decision tree. Internal. */
@NullMarked
package ucsg.text;

import org.jspecify.annotations.NullMarked;
