package dev.arraylike.codegen.shared;

import java.io.IOException;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/// Gets the text of a source file from whichever compiler is running.
public final class Sources {
    private Sources() {}

    /// The file that declares the top-level `type`, as the compiler decoded it, with `\n` for each line break.
    ///
    /// @throws IOException if the compiler has no source for it
    public static String of(Element type, Elements elements) throws IOException {
        String text = Eclipse.made(type) ? Eclipse.sourceOf(type) : fromFileObject(type, elements);
        return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    }

    private static String fromFileObject(Element type, Elements elements) throws IOException {
        try {
            JavaFileObject file = elements.getFileObjectOf(type);
            if (file == null || file.getKind() != JavaFileObject.Kind.SOURCE) {
                throw new IOException("it was not read from a .java file");
            }
            return file.getCharContent(true).toString();
        } catch (UnsupportedOperationException e) {
            throw new IOException("the compiler does not supply sources", e);
        }
    }
}
