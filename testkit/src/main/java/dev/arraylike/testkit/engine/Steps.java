package dev.arraylike.testkit.engine;

import java.util.List;

/// The choices for a sequence of calls.
///
/// @param list one step for each call
public record Steps(List<Step> list) {
    @Override
    public String toString() {
        return list.size() + " steps";
    }
}
