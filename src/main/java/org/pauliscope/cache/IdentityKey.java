package org.pauliscope.cache;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A key that equals only the very same object. A Hamiltonian is new whenever it is opened, and comparing terms is slow. */
@API(status = INTERNAL)
public record IdentityKey(Object value) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof IdentityKey that && value == that.value;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(value);
    }
}
