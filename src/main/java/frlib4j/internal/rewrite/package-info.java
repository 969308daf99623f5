/** Internal: the rewriting for solvers that have only nonnegative variables and PSD blocks. */
package frlib4j.internal.rewrite;
