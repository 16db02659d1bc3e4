/**
 * Local search for a light forest that meets the side constraints. Not API. It may use sides and
 * the workers under it, and none of Choco's types.
 */
@NullMarked
package org.coppice.choco.internal.anneal;

import org.jspecify.annotations.NullMarked;
