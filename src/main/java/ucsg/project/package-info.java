/** The project file, its history, corrections to a sentence, and retraining from checked sentences. Internal. */
@NullMarked
package ucsg.project;

import org.jspecify.annotations.NullMarked;
