package dev.arraylike.codegen.shared;

/// Writes searching, equality and hashing for a container whose elements are in fields. The inherited methods would
/// copy them to an array first.
public final class FieldScans {
    private FieldScans() {}

    /// Appends the methods. Each starts with the code `guard`, in which `$call` is replaced by a call of the same
    /// method with the same arguments.
    public static void write(JavaFile file, String guard) {
        file.set("indexOfGuard", guard.replace("$call", "indexOfLong(value)"))
                .set("mismatchGuard", guard.replace("$call", "mismatchLong(other)"))
                .set("hashGuard", guard.replace("$call", "contentHashCode()"))
                .members("""
                        ${Override}
                        public long indexOfLong(${type} value) {
                        ${indexOfGuard}    for (int i = 0; i < len(); i++) {
                                if (${Box}.compare(get(i), value) == 0) {
                                    return i;
                                }
                            }
                            return -1;
                        }

                        ${Override}
                        public long mismatchLong(${ArrayView} other) {
                        ${mismatchGuard}    int i = 0;
                            while (i < len() && i < other.longLen() && ${Box}.compare(get(i), other.get(i)) == 0) {
                                i++;
                            }
                            return i == len() && i == other.longLen() ? -1 : i;
                        }

                        ${Override}
                        public int contentHashCode() {
                        ${hashGuard}    int hash = 1;
                            for (int i = 0; i < len(); i++) {
                                hash = 31 * hash + ${Box}.hashCode(get(i));
                            }
                            return hash;
                        }
                        """);
    }
}
