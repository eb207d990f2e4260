/** Finding things in a project, and mending many at once: searches, suspected errors and their correction. Internal. */
@NullMarked
package ucsg.project.search;

import org.jspecify.annotations.NullMarked;
