/** The correction strip: the sentence with its groups and tags, wrapped like text. Internal. */
@NullMarked
package ucsg.workbench.strip;

import org.jspecify.annotations.NullMarked;
