/** The values that the parser takes and gives. With {@code ucsg.pack.Parser}, they are the public interface. */
@NullMarked
package ucsg.syntax;

import org.jspecify.annotations.NullMarked;
