package frlib4j.internal.presolve;

/** What a {@link Pass} returns, other than nothing: a {@link Transform} or a {@link Retreat}. */
public interface Outcome {}
