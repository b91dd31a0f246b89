package lamella.engine.api;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Public only so that Lamella's own packages can share it. It may change or go in any release. On a type or a package,
 * it covers all that is inside.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
