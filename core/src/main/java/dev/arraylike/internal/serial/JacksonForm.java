package dev.arraylike.internal.serial;

/// The code shared by the readers and writers for Jackson 2 and 3. It uses no Jackson type, because the two versions
/// share only their annotations.
final class JacksonForm {
    /// In XML a container is `<elements><item>1</item></elements>`. Without the outer element, an empty
    /// container in a list would be an empty item, which Jackson's parser fails to read as an array.
    static final String XML_LIST = "elements";

    static final String XML_ITEM = "item";

    private JacksonForm() {}

    /// Checks the class name, because no capability flag of a parser or generator distinguishes XML from formats
    /// that have arrays.
    static boolean isXml(Object stream) {
        for (Class<?> type = stream.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().contains(".jackson.dataformat.xml.")) {
                return true;
            }
        }
        return false;
    }

    static String cannotRead(Class<?> container) {
        return "Cannot read " + container.getSimpleName()
                + ": it has no @JsonArray constructor. Declare a heap owner instead, such as a box or a vec.";
    }

    static String notXmlForm(Class<?> container) {
        return "Cannot read " + container.getSimpleName() + ": expected one <" + XML_LIST + "> and nothing else.";
    }

    static String cannotUpdate(Class<?> container) {
        return "Cannot update " + container.getSimpleName()
                + " in place. Read a new one, or give its property a setter so that Jackson can replace it.";
    }

    static String cannotWrite(Class<?> container) {
        return "Cannot write " + container.getSimpleName() + ": it has no @JsonArray method that returns its list.";
    }
}
