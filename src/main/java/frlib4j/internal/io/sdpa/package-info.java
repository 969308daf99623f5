/**
 * Internal: SDPA's format, and the solution files of CSDP and SDPA.
 *
 * <p>All diagonal blocks are joined in K.l. Labels, brackets and commas are read, and dense
 * matrices must be symmetric. A sparse file with entries such as 3+4j has Hermitian blocks
 * throughout. In a written file, the negative parts of the free variables follow K.l, and the
 * arrows of the second-order cones stand before the other blocks.
 */
package frlib4j.internal.io.sdpa;
