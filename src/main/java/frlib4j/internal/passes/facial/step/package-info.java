/** Internal: the problem on a face, and the check that a step to a smaller one must pass. */
package frlib4j.internal.passes.facial.step;
