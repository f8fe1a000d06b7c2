package org.jet86.core.state;

/** A state holds what its machine cannot. The message names the field, or the part whose fields disagree. */
public final class StateException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    StateException(String complaint) {
        super(complaint);
    }
}
