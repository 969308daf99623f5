/** Internal: faces of the cone and the certificates that expose them, as users are told of them. */
package frlib4j.internal.face;
