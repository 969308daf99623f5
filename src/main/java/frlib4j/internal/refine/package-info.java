/**
 * Internal: the last digits of a solution, by changes of basis with 32 digits. It serves all cones,
 * and finds rays too. Where the terms of the value are so large that doubles cannot hold the
 * solution, it looks for the optimal one with the least terms.
 */
package frlib4j.internal.refine;
