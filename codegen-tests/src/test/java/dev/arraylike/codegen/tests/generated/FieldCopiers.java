package dev.arraylike.codegen.tests.generated;

import com.caucho.hessian.io.Hessian2Input;
import com.caucho.hessian.io.Hessian2Output;
import com.thoughtworks.xstream.XStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/// Round trips through two serializers whose forms are not among the stored formats.
@SuppressWarnings("unchecked")
final class FieldCopiers {
    private static final XStream XSTREAM = new XStream();

    static {
        XSTREAM.allowTypesByWildcard(new String[] {"dev.arraylike.**"});
    }

    private FieldCopiers() {}

    static <T> T throughXStream(T value) {
        return (T) XSTREAM.fromXML(XSTREAM.toXML(value));
    }

    static <T> T throughHessian(T value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Hessian2Output out = new Hessian2Output(bytes);
        out.writeObject(value);
        out.close();
        return (T) new Hessian2Input(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
