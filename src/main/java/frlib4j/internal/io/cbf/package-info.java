/**
 * Internal: the Conic Benchmark Format.
 *
 * <p>PSDVAR, PSDCON and the cones F, L+, L-, L=, Q, QR and SVECPSD are read, up to any CHANGE. A
 * file with matrix variables is the primal, and one with LMIs is the dual, so that neither grows
 * slack variables. With both, it is the side that needs fewer.
 *
 * <p>A written file has version 3, with PSDVAR or PSDCON for every PSD block, and states the same
 * side as the input. In a solution the multipliers lie in the dual cones, whatever the sense. An
 * SVECPSD cone comes back in VAR or CON as the input has it: the lower triangle by columns, times
 * the root of 2 off the diagonal.
 */
package frlib4j.internal.io.cbf;
