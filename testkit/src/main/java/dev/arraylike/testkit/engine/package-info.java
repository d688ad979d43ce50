/// What the arbitraries and contracts are made of. Not exported, and not API.
@NullMarked
package dev.arraylike.testkit.engine;

import org.jspecify.annotations.NullMarked;
