/** The parser of finite-state cascades: a chunker, a lexicaliser and a lexicalised parser. Internal. */
@NullMarked
package ucsg.cascade;

import org.jspecify.annotations.NullMarked;
