/**
 * Internal: the cell arrays of SDPT3.
 *
 * <p>The types are s, q, l and u, in any order, and a row of blk may hold several blocks. At is
 * packed by svec, with its root of 2, or is a cell with a matrix for each row and equation. The
 * reduced problem always has the name At, and new rows, in which the small blocks stand together.
 * The recovered X and Z have the input's rows.
 *
 * <p>Low-rank constraints are refused. So is a parbarrier that is not zero, and a bound of SDPNAL+
 * that is finite, except L = 0 on nonnegative variables.
 */
package frlib4j.internal.io.sdpt3;
