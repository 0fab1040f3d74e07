package org.gdp4j.hierarchy.explore;

import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The members of a proposed group, as positions in the program's disjunctions and in its global
 * rows and propositions.
 */
record GroupMembers(SortedSet<Integer> disjunctions, SortedSet<Integer> statements) {
  static GroupMembers of(Collection<Integer> disjunctions, Collection<Integer> statements) {
    return new GroupMembers(new TreeSet<>(disjunctions), new TreeSet<>(statements));
  }

  GroupMembers with(Collection<Integer> moreDisjunctions, Collection<Integer> moreStatements) {
    GroupMembers larger = of(disjunctions, statements);
    larger.disjunctions.addAll(moreDisjunctions);
    larger.statements.addAll(moreStatements);
    return larger;
  }

  boolean contains(GroupMembers other) {
    return disjunctions.containsAll(other.disjunctions) && statements.containsAll(other.statements);
  }
}
