package org.gdp4j.hierarchy.explore;

/**
 * A group that may be worth its columns.
 *
 * @param gain an estimate of how much it raises the bound
 * @param columns about how many columns it adds
 * @param reason a line for people that says why it was chosen
 */
record CandidateGroup(GroupMembers block, double gain, int columns, String reason) {}
