package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SerializationTest {
    @Test
    void storedSamplesOfTheObjectFamilyStillOpen() throws Exception {
        ObjectArrayVec<String> bounded = ObjectArrayVec.withCapacity(5);
        bounded.extend(ObjectBox.of("a", null));
        Serialized.assertMatchesStoredSample(ObjectBox.of("a", null));
        Serialized.assertMatchesStoredSample(ObjectVec.of("a", null));
        assertThat(Serialized.assertMatchesStoredSample(bounded).capacity()).isEqualTo(5);
    }

    @Test
    void vecThatHoldsItselfComesBackSo() throws Exception {
        ObjectVec<Object> vec = new ObjectVec<>();
        vec.push(vec);
        ObjectVec<?> read = (ObjectVec<?>) Serialized.read(Serialized.bytes(vec));
        assertThat((Object) read.get(0)).isSameAs(read);
        assertThat(read.toString()).isEqualTo("[(this container)]");
    }

    @Test
    void damagedFormIsRefused() throws IOException {
        IntArrayVec vec = IntArrayVec.withCapacity(2);
        vec.resize(2, 7);
        byte[] bytes = Serialized.bytes(vec);
        bytes[bytes.length - 2] = 1;
        assertThatThrownBy(() -> Serialized.read(bytes))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("capacity of 1");

        String renamed =
                new String(Serialized.bytes(ByteVec.of()), StandardCharsets.ISO_8859_1).replace("ByteVec", "LongVec");
        assertThatThrownBy(() -> Serialized.read(renamed.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("expected the elements as a long[], but found byte[]");
    }

    @Test
    void streamsFilterSeesTheCapacity() throws Exception {
        byte[] bytes = Serialized.bytes(IntArrayVec.withCapacity(1000));
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes));
        in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("maxarray=999"));
        assertThatThrownBy(in::readObject).hasMessageContaining("rejects a capacity of 1000");
    }
}
