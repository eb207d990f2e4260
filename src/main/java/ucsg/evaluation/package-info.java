/** Scores against gold data, the papers' tables, and the simulated annotator. Internal. */
@NullMarked
package ucsg.evaluation;

import org.jspecify.annotations.NullMarked;
