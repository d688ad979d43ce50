package dev.arraylike.internal.serial;

/// Lets this module extend Jackson's classes when it is on the module path and Jackson is on the class
/// path.
///
/// That has to be allowed before [Jackson2Reader] and its kin are loaded, and Jackson loads them by reading
/// annotations, before any container is initialised. Reading an annotation does initialise an enum that it
/// names.
public enum ClassPathAccess {
    GRANTED;

    static {
        ClassLoader own = ClassPathAccess.class.getClassLoader();
        for (ClassLoader loader = own; loader != null; loader = loader.getParent()) {
            ClassPathAccess.class.getModule().addReads(loader.getUnnamedModule());
        }
    }
}
