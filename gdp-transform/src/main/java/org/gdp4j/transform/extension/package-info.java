/**
 * The calling side of the extension interfaces: the base of every context, and the guard around
 * each call.
 */
@NullMarked
package org.gdp4j.transform.extension;

import org.jspecify.annotations.NullMarked;
