package dev.arraylike.check;

import java.util.Set;

/// How the use of a dead handle fails at run time.
enum Failure {
    MOVED("UseAfterMoveException"),
    CLOSED("UseAfterCloseException"),
    STALE("StaleBorrowException");

    static final Set<Failure> ALL = Set.of(values());

    final String exception;

    Failure(String exception) {
        this.exception = "dev.arraylike." + exception;
    }
}
