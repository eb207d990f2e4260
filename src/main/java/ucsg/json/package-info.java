/** Reads and writes JSON trees quickly from a cold start; see {@link ucsg.json.JsonTree}. Internal. */
@NullMarked
package ucsg.json;

import org.jspecify.annotations.NullMarked;
