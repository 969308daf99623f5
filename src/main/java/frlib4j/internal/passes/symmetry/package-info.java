/**
 * Internal: symmetry reduction, after Permenter and Parrilo, Dimension reduction for semidefinite
 * programs via Jordan algebras.
 *
 * <p>The exact, sparse reduction comes first. {@link Refinement} puts entries and equations into
 * classes that the data cannot tell apart, and closes them under squaring. {@link Merge} sums each
 * class of equations, which adds no nonzero, and {@link BlockForm} keeps one irreducible block of
 * each kind. The order, scale and sign of the equations do not matter to it. It sees signed
 * permutations only, and not through mixed equations or scaled rows.
 *
 * <p>{@link SubspacePass} then looks for the same in any basis, from the numbers alone. In both, a
 * block of complex or quaternion type stays a real one of two or four times its order, and
 * second-order cones take no part. Hashes and seeded random numbers find the structure, so the
 * checker must prove it.
 */
package frlib4j.internal.passes.symmetry;
