/** Decoding, reading and writing corpora: the one layer that the window and the command line share. Internal. */
@NullMarked
package ucsg.format;

import org.jspecify.annotations.NullMarked;
