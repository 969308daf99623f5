/**
 * Internal: the pass that brings the data's numbers to one size.
 *
 * <p>The scales are fitted to the exponents of A, b and c by least squares, after Curtis and Reid.
 * The data need not show the right ones: the Lyapunov matrix of a slow mode is huge, while all
 * coefficients are ordinary. For that case the solve policy has {@code Rescaled}.
 */
package frlib4j.internal.passes.scale;
