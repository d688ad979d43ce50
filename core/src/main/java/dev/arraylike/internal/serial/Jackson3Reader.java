package dev.arraylike.internal.serial;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.introspect.AnnotatedWithParams;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.TypeFactory;

/// [Jackson2Reader] for Jackson 3.
public final class Jackson3Reader extends ValueDeserializer<Object> {
    private record Creator(AnnotatedWithParams member, ValueDeserializer<Object> elements) {}

    private final Class<?> container;
    /// Null if the type cannot be deserialized, such as a slice.
    private final @Nullable Creator creator;

    /// Jackson calls this, and then [#createContextual].
    public Jackson3Reader() {
        this(Object.class, null);
    }

    private Jackson3Reader(Class<?> container, @Nullable Creator creator) {
        this.container = container;
        this.creator = creator;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        JavaType type = context.getContextualType();
        BeanDescription description = context.introspectBeanDescriptionForCreation(type);
        AnnotatedWithParams member = Stream.<AnnotatedWithParams>concat(
                        description.getConstructors().stream(), description.getFactoryMethods().stream())
                .filter(candidate -> candidate.hasAnnotation(JsonCreator.class) && candidate.getParameterCount() == 1)
                .findFirst()
                .orElse(null);
        if (member == null) {
            return new Jackson3Reader(type.getRawClass(), null);
        }
        member.fixAccess(false); // Let Jackson make it accessible: the user's package may be open only to Jackson.
        JavaType list = asList(member.getParameterType(0), context.getTypeFactory());
        return new Jackson3Reader(
                type.getRawClass(), new Creator(member, context.findContextualValueDeserializer(list, property)));
    }

    private static JavaType asList(JavaType parameter, TypeFactory types) {
        return parameter.hasRawClass(Iterable.class)
                ? types.constructCollectionType(List.class, parameter.containedTypeOrUnknown(0))
                : parameter;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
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

    private @Nullable Object readXml(
            ValueDeserializer<Object> list, JsonParser parser, DeserializationContext context) {
        if (parser.hasToken(JsonToken.VALUE_STRING) && parser.getString().isEmpty()) {
            return null; // An empty element stands for a null container.
        }
        if (parser.hasToken(JsonToken.START_OBJECT) && JacksonForm.XML_LIST.equals(parser.nextName())) {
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
    public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types) {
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
    public Object deserialize(JsonParser parser, DeserializationContext context, Object existing) {
        return context.reportInputMismatch(container, "%s", JacksonForm.cannotUpdate(container));
    }

    @Override
    public Class<?> handledType() {
        return container;
    }
}
