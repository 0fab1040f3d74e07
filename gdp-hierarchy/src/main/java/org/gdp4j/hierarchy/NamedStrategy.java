package org.gdp4j.hierarchy;

import org.gdp4j.transform.spi.Extension;

/**
 * A strategy that users choose by its name, as in {@link Explorer#withStrategy(String)}. Register
 * it like any other {@link Extension}. One instance serves every exploration, so keep the state of
 * a search inside {@link #explore}.
 */
public interface NamedStrategy extends Strategy, Extension {}
