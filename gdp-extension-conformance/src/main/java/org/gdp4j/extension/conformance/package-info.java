/**
 * The tests that every formulation and strengthening should pass. Extend {@link
 * org.gdp4j.extension.conformance.FormulationConformance} or {@link
 * org.gdp4j.extension.conformance.StrengtheningConformance}.
 */
@NullMarked
package org.gdp4j.extension.conformance;

import org.jspecify.annotations.NullMarked;
