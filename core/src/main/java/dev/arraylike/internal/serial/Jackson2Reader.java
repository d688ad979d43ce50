package dev.arraylike.internal.serial;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Deserializes a container with Jackson 2, by reading a list and passing it to the container's `@JsonArray`
/// constructor.
///
/// Without this class, Jackson treats the container as a bean, which breaks two features. When merging an array into a
/// bean, it returns without reading the array, and loses the properties that follow. With default typing, it expects a
/// type id for the list.
public final class Jackson2Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
    private record Creator(AnnotatedWithParams member, JsonDeserializer<Object> elements) {}

    private final Class<?> container;
    /// Null if the type cannot be deserialized, such as a slice.
    private final @Nullable Creator creator;

    /// Jackson calls this, and then [#createContextual].
    public Jackson2Reader() {
        this(Object.class, null);
    }

    private Jackson2Reader(Class<?> container, @Nullable Creator creator) {
        this.container = container;
        this.creator = creator;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JavaType type = context.getContextualType();
        BeanDescription description = context.getConfig().introspectForCreation(type);
        AnnotatedWithParams member = Stream.<AnnotatedWithParams>concat(
                        description.getConstructors().stream(), description.getFactoryMethods().stream())
                .filter(candidate -> candidate.hasAnnotation(JsonCreator.class) && candidate.getParameterCount() == 1)
                .findFirst()
                .orElse(null);
        if (member == null) {
            return new Jackson2Reader(type.getRawClass(), null);
        }
        member.fixAccess(false); // Let Jackson make it accessible: the user's package may be open only to Jackson.
        JavaType list = asList(member.getParameterType(0), context.getTypeFactory());
        return new Jackson2Reader(
                type.getRawClass(), new Creator(member, context.findContextualValueDeserializer(list, property)));
    }

    private static JavaType asList(JavaType parameter, TypeFactory types) {
        return parameter.hasRawClass(Iterable.class)
                ? types.constructCollectionType(List.class, parameter.containedTypeOrUnknown(0))
                : parameter;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (creator == null) {
            return context.reportInputMismatch(container, "%s", JacksonForm.cannotRead(container));
        }
        Object elements = JacksonForm.isXml(parser)
                ? readXml(creator.elements(), parser, context)
                : creator.elements().deserialize(parser, context);
        try {
            return elements == null ? null : creator.member().call1(elements);
        } catch (InvocationTargetException refused) {
            return context.handleInstantiationProblem(container, elements, refused.getCause());
        } catch (Exception failed) {
            return context.handleInstantiationProblem(container, elements, failed);
        }
    }

    private @Nullable Object readXml(JsonDeserializer<Object> list, JsonParser parser, DeserializationContext context)
            throws IOException {
        if (parser.hasToken(JsonToken.VALUE_STRING) && parser.getText().isEmpty()) {
            return null; // An empty element stands for a null container.
        }
        if (parser.hasToken(JsonToken.START_OBJECT) && JacksonForm.XML_LIST.equals(parser.nextFieldName())) {
            parser.nextToken();
            Object elements = list.deserialize(parser, context);
            if (parser.nextToken() == JsonToken.END_OBJECT) {
                return elements;
            }
        } else if (parser.hasToken(JsonToken.END_OBJECT)) {
            return null; // An empty element inside a list also stands for null.
        }
        return context.reportInputMismatch(container, "%s", JacksonForm.notXmlForm(container));
    }

    @Override
    public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        return types.deserializeTypedFromAny(parser, context);
    }

    /// Makes Jackson replace a property that it was asked to merge.
    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
        return false;
    }

    /// Rejects an update in place. Jackson may discard the result of this method, as for a property with no setter,
    /// so returning a new container would lose the data.
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context, Object existing) throws IOException {
        return context.reportInputMismatch(container, "%s", JacksonForm.cannotUpdate(container));
    }

    @Override
    public Class<?> handledType() {
        return container;
    }
}
