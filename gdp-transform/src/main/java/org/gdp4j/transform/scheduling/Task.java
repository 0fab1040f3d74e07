package org.gdp4j.transform.scheduling;

/**
 * A variable t seen as a task that starts at t - shift and overlaps no other of its {@link
 * UnaryResource}.
 *
 * @param head its earliest start, or minus infinity
 * @param tail the least time from its end to the objective's variable, or minus infinity
 */
public record Task(int variable, double shift, double length, double head, double tail) {}
