/** Internal: splits blocks that no equation crosses, as sign symmetries of polynomials allow. */
package frlib4j.internal.passes.split;
