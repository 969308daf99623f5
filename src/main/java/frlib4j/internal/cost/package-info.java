/**
 * Internal: predicts how long a solver takes, and so decides which steps and searches are worth it.
 *
 * <p>An interior-point solver forms and factors the Schur complement in each iteration. The model
 * orders its pattern by minimum degree, counts the entries and operations of its factor, the
 * products that form it, and the blocks with their squares and cubes. Each solver has a price for
 * each count. {@code bin/bench fit} finds the prices on generated problems that no benchmark uses,
 * by least squares on the logarithms, with each time scaled to the solver's median number of
 * iterations. That number is not predicted, so a face can gain more than the model says.
 *
 * <p>SeDuMi and SDPT3 were measured under Octave, where SeDuMi pays much for each block, however
 * small. So some splits that would pay in MATLAB are declined. MOSEK was not measured, and has
 * SDPA's prices.
 *
 * <p>Searches count their work in predicted seconds, and stop at their {@link CostModel.Share}.
 * Only the user's time limit goes by the clock.
 */
package frlib4j.internal.cost;
