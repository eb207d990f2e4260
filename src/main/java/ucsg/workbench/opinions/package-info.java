/** Where the other parsers disagree with the parse on screen, and taking their word for it. */
@NullMarked
package ucsg.workbench.opinions;

import org.jspecify.annotations.NullMarked;
