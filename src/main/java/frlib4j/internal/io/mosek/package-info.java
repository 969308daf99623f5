/**
 * Internal: the structs of MOSEK's toolbox for MATLAB.
 *
 * <p>Of prob, these are read: c, cfix and objsense; a, blc, buc, blx and bux, where a bound that is
 * missing, or 1e16 and beyond, is none; the lower triangles bardim, barc and bara; the two
 * quadratic types in cones; and accs, f, g and barf, or MOSEK 9's list in cones, with the linear
 * and the quadratic domains and MSK_DOMAIN_SVEC_PSD_CONE. The last becomes a matrix variable with
 * an equation for each entry. A reduced problem has its cones in cones.
 *
 * <p>The recovered res.sol.itr has xx, barx, pobjval, y, slc, suc, slx, sux, snx, doty, bars and
 * dobjval. The vectors of a side that did not come back are empty.
 */
package frlib4j.internal.io.mosek;
