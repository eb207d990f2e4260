/** Tag sets, the dictionary and morphology: which tags a token may have. Internal. */
@NullMarked
package ucsg.lexicon;

import org.jspecify.annotations.NullMarked;
