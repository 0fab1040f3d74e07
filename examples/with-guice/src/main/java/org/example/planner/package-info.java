/** An application that Guice puts together. */
@NullMarked
package org.example.planner;

import org.jspecify.annotations.NullMarked;
