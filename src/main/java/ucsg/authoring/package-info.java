/** What a linguist changes a grammar with, and starts a pack for another language with. Internal. */
@NullMarked
package ucsg.authoring;

import org.jspecify.annotations.NullMarked;
