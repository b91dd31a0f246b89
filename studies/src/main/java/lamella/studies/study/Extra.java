package lamella.studies.study;

import lamella.engine.api.Internal;

/**
 * A further part of a {@link Study} or of its {@link Views}. Declaring one as a constant is all that it takes for them
 * to carry it, so their constructors stay as they are released.
 *
 * @param name tells it from the others; by custom its key in the study file
 * @param usual its value where it has not been set
 * @param <T> an immutable type with equality
 */
@Internal
public record Extra<T>(String name, T usual) {}
