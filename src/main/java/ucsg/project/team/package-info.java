/** From several annotators' work to one corpus: handing out, agreement and release. Internal. */
@NullMarked
package ucsg.project.team;

import org.jspecify.annotations.NullMarked;
