/** The rule language, its automata, and the scan that finds every word group. Internal. */
@NullMarked
package ucsg.grammar;

import org.jspecify.annotations.NullMarked;
