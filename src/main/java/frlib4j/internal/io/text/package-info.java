/**
 * Internal: lines and words of text files, in UTF-8, UTF-16 or a code page, with any line ends and
 * with Fortran's exponents.
 *
 * <p>Neither SDPA's format nor CBF has an end mark, so some cuts cannot be told from a whole file:
 * one within the last number, one at the end of a line of a sparse SDPA file, and one between two
 * lists of CBF.
 */
package frlib4j.internal.io.text;
