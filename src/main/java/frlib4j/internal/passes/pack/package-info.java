/**
 * Internal: the layout that solvers need, which every reduced problem has.
 *
 * <p>K.s holds no zero, and blocks of order 1 follow the original nonnegative variables in K.l. No
 * equation is empty, and equations are fewer than variables, or both are 1. Where a reduced dual's
 * equations are kept, they are free variables after the original ones.
 */
package frlib4j.internal.passes.pack;
