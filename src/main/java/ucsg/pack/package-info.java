/** Loading, saving and training a pack. {@link ucsg.pack.Parser} is public; the rest is internal. */
@NullMarked
package ucsg.pack;

import org.jspecify.annotations.NullMarked;
