/**
 * Internal: problems among the variables of a MATLAB workspace.
 *
 * <p>Among the other variables, a large one is not loaded, a damaged one gets a note, and one that
 * only shares a name is passed over. Damage is an error where it may hide a part of the problem:
 * where b or c is missing, or where MOSEK's fields stand at the top and the rest of the file is
 * lost.
 *
 * <p>SeDuMi's A may be transposed unless it is square. An empty b or c, or the number 0, is zero;
 * so is a missing one, with a note. Fields of K that name no cone are ignored, except a K.rank
 * below the blocks' orders, which is refused.
 *
 * <p>YALMIP's whole model, the fourth output of export, is refused where it has nonlinear terms,
 * binary or semicontinuous variables, or finite bounds in lb or ub.
 */
package frlib4j.internal.io.workspace;
