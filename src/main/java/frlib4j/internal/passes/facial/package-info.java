/**
 * Internal: facial reduction as a pass, after Permenter and Parrilo, Partial facial reduction.
 *
 * <p>A solver ignores a tiny number, where this pass could take it for a reason to drop a row. So
 * each decision has three outcomes: zero, nonzero and unclear. On unclear, the last face that was
 * sure stays, and a note says why. These are left alone:
 *
 * <ul>
 *   <li>a certificate on a row with a doubtful number, which is tiny and yet not read as noise;
 *   <li>one that combines equations which contradict each other slightly, as rounded copies do;
 *   <li>a face on which the equations' rank depends on the tolerance, as in data with 6 to 12
 *       digits;
 *   <li>a face that rests on what is left of a sum of rounded data;
 *   <li>a dual whose equations can be solved only with huge numbers;
 *   <li>a step that holds only nearly although the data is exact, which rational arithmetic
 *       decides;
 *   <li>infeasibility beyond a rounded face, as a certificate that holds to e fixes its face only
 *       to the square root of e.
 * </ul>
 *
 * <p>A face is called minimal only once a point well inside it has been found and checked. Its
 * basis U is not normalised, so that integer data stays integer; that also lets dd go further than
 * it does with an orthonormal U.
 */
package frlib4j.internal.passes.facial;
