/** Internal: the words that the public options share with the passes. */
package frlib4j.internal.names;
