/**
 * Internal: one checker for each transform. They read the fields of the data classes, and call none
 * of the code that searches, restricts or eliminates.
 *
 * <p>Where the stored doubles are rounded fractions, a checker solves exactly for a certificate
 * with their support. {@link Definiteness} is the one part of an exact proof that is found in
 * floating point. A proof is only numerical where the data was rounded, noise was read as zero, a
 * basis has weights that are no binary fractions, an elimination rounded, or the exact solution has
 * too many digits. A claim of infeasibility must then also have a clear margin on the original
 * numbers. For complex data, the proof is about its real form.
 */
package frlib4j.internal.verify;
