package dev.arraylike.check;

import com.sun.source.tree.Tree;

/// The receiver or an argument of a call, and what the method's annotations say happens to it.
record Operand(Tree tree, int handle, Effects.Role role) {}
