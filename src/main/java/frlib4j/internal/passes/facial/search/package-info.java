/**
 * Internal: the searches for a certificate of maximum rank, one for each approximation. Each also
 * looks for a Farkas certificate in the same cone, on every face up to the last.
 *
 * <p>For d and dd the search is a linear program. LP presolve settles most of it, and an
 * interior-point method finds the largest support in what is left. If that fails its check, the
 * simplex method is tried on small programs. Only dd depends on the scale of the indices.
 *
 * <p>The wider searches first rule out rows by linear programs. They round the kernel of the
 * solver's certificate to simple fractions. Failing that they take it as computed, but only if two
 * extrapolations along the central path agree, and the face is then marked as rounded. Where a rank
 * is unclear, the narrower approximations are tried for that step.
 */
package frlib4j.internal.passes.facial.search;
