package dev.arraylike.codegen.tests.generated;

import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.jsontype.impl.LaissezFaireSubTypeValidator;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/// Jackson 2 and 3, in the set-ups that change what they do with a container.
@SuppressWarnings({"deprecation", "ImmutableEnumChecker"}) // Spring's Redis serializer types everything.
enum JacksonSetUp {
    PLAIN_2(Serializer.MAPPER_2),
    PLAIN_3(Serializer.MAPPER_3),
    MERGING_2(new ObjectMapper().setDefaultMergeable(true)),
    MERGING_3(JsonMapper.builder().defaultMergeable(true).build()),
    XML_2(new XmlMapper()),
    XML_3(new tools.jackson.dataformat.xml.XmlMapper()),
    TYPED_ABSTRACT_2(typed(DefaultTyping.OBJECT_AND_NON_CONCRETE, As.WRAPPER_ARRAY)),
    TYPED_NON_FINAL_2(typed(DefaultTyping.NON_FINAL, As.PROPERTY)),
    TYPED_EVERYTHING_2(typed(DefaultTyping.EVERYTHING, As.PROPERTY)),
    TYPED_ABSTRACT_3(typed(tools.jackson.databind.DefaultTyping.OBJECT_AND_NON_CONCRETE, As.WRAPPER_OBJECT)),
    TYPED_NON_FINAL_3(typed(tools.jackson.databind.DefaultTyping.NON_FINAL, As.PROPERTY));

    private interface Writer {
        String write(Object value) throws Exception;
    }

    private interface Reader {
        Object read(String text, Class<?> type) throws Exception;
    }

    private final Writer writer;
    private final Reader reader;

    JacksonSetUp(ObjectMapper mapper) {
        writer = mapper::writeValueAsString;
        reader = mapper::readValue;
    }

    JacksonSetUp(tools.jackson.databind.ObjectMapper mapper) {
        writer = mapper::writeValueAsString;
        reader = mapper::readValue;
    }

    private static ObjectMapper typed(DefaultTyping typing, As as) {
        return new ObjectMapper().activateDefaultTyping(LaissezFaireSubTypeValidator.instance, typing, as);
    }

    private static JsonMapper typed(tools.jackson.databind.DefaultTyping typing, As as) {
        var anyType = BasicPolymorphicTypeValidator.builder()
                .allowIfSubType(Object.class)
                .build();
        return JsonMapper.builder().activateDefaultTyping(anyType, typing, as).build();
    }

    String write(Object value) throws Exception {
        return writer.write(value);
    }

    <T> T read(String text, Class<T> type) throws Exception {
        return type.cast(reader.read(text, type));
    }

    @SuppressWarnings("unchecked")
    <T> T roundTrip(T value) throws Exception {
        return (T) read(write(value), value.getClass());
    }
}
