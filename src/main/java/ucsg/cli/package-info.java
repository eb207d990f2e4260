/** The commands. Their options and output are a public interface; these classes are internal. */
@NullMarked
package ucsg.cli;

import org.jspecify.annotations.NullMarked;
