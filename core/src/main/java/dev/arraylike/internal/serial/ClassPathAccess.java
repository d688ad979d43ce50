package dev.arraylike.internal.serial;

/// Lets this module extend Jackson's classes when it is on the module path and Jackson is on the class
/// path.
///
/// The read edge must be added before [Jackson2Reader] and the other Jackson classes here are loaded. Jackson loads
/// them when it reads annotations, which can happen before any container class is initialised. This is an enum because
/// reading an annotation does initialise an enum that the annotation names.
public enum ClassPathAccess {
    GRANTED;

    static {
        ClassLoader own = ClassPathAccess.class.getClassLoader();
        for (ClassLoader loader = own; loader != null; loader = loader.getParent()) {
            ClassPathAccess.class.getModule().addReads(loader.getUnnamedModule());
        }
    }
}
