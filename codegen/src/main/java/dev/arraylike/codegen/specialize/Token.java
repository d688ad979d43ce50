package dev.arraylike.codegen.specialize;

/// A word, a literal or a single punctuation character.
///
/// @param leading the white space and comments before it, as written
/// @param raw the token as written
/// @param text the token with Unicode escapes decoded; empty at the end of the file
record Token(String leading, String raw, String text) {
    boolean isWord() {
        return !text.isEmpty() && Character.isJavaIdentifierStart(text.codePointAt(0));
    }
}
