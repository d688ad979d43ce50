package dev.arraylike.internal.serial;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Serializes a container with Jackson 2, by writing the list that its `@JsonArray` method returns.
///
/// Without this class, Jackson's default typing stores the list's class instead of the container's. In XML, Jackson
/// writes no element around the list, so an empty container vanishes and nested containers run together.
public final class Jackson2Writer extends JsonSerializer<Object> implements ContextualSerializer {
    /// @param untyped whether the element type is unknown, so that each element must be written with its own type
    private record Form(AnnotatedMember accessor, JavaType type, JsonSerializer<Object> list, boolean untyped) {}

    private final @Nullable BeanProperty property;
    private final Map<Class<?>, Form> forms = new ConcurrentHashMap<>();

    /// Jackson calls this, and then [#createContextual].
    public Jackson2Writer() {
        this(null);
    }

    private Jackson2Writer(@Nullable BeanProperty property) {
        this.property = property;
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty property) {
        return new Jackson2Writer(property);
    }

    @Override
    public void serialize(Object container, JsonGenerator out, SerializerProvider context) throws IOException {
        Form form = form(container.getClass(), context);
        Object list = form.accessor().getValue(container);
        boolean xml = JacksonForm.isXml(out);
        if (xml) {
            out.writeStartObject();
            out.writeFieldName(JacksonForm.XML_LIST);
            out.writeStartObject();
            out.writeFieldName(JacksonForm.XML_ITEM);
        }
        if (form.untyped()) {
            out.writeStartArray();
            for (Object element : (Iterable<?>) list) {
                context.defaultSerializeValue(element, out);
            }
            out.writeEndArray();
        } else {
            form.list().serialize(list, out, context);
        }
        if (xml) {
            out.writeEndObject();
            out.writeEndObject();
        }
    }

    @Override
    public void serializeWithType(Object container, JsonGenerator out, SerializerProvider context, TypeSerializer types)
            throws IOException {
        // Declare a scalar shape, so that the type prefix opens no array: serialize() writes the brackets.
        WritableTypeId id = types.writeTypePrefix(out, types.typeId(container, JsonToken.VALUE_STRING));
        serialize(container, out, context);
        types.writeTypeSuffix(out, id);
    }

    @Override
    public boolean isEmpty(SerializerProvider context, Object container) {
        try {
            Form form = form(container.getClass(), context);
            return form.list().isEmpty(context, form.accessor().getValue(container));
        } catch (JsonMappingException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) throws JsonMappingException {
        Form form = describe(type, visitor.getProvider());
        form.list().acceptJsonFormatVisitor(visitor, form.type());
    }

    private Form form(Class<?> container, SerializerProvider context) throws JsonMappingException {
        Form form = forms.get(container);
        if (form == null) {
            form = describe(declaredType(container, context), context);
            forms.put(container, form);
        }
        return form;
    }

    /// Jackson does not tell a serializer its type arguments, so they are taken from the property.
    private JavaType declaredType(Class<?> container, SerializerProvider context) {
        JavaType type = property == null ? null : property.getType();
        while (type != null && type.getContentType() != null) {
            type = type.getContentType();
        }
        return type != null && type.isTypeOrSuperTypeOf(container)
                ? context.constructSpecializedType(type, container)
                : context.constructType(container);
    }

    private Form describe(JavaType container, SerializerProvider context) throws JsonMappingException {
        AnnotatedMember accessor = context.getConfig().introspect(container).findJsonValueAccessor();
        if (accessor == null) {
            return context.reportBadDefinition(container, JacksonForm.cannotWrite(container.getRawClass()));
        }
        accessor.fixAccess(false); // Let Jackson make it accessible: the user's package may be open only to Jackson.
        JavaType list = accessor.getType();
        // A nested container reads its type arguments from this property.
        BeanProperty ofList = property == null
                ? null
                : new BeanProperty.Std(
                        property.getFullName(),
                        list,
                        property.getWrapperName(),
                        property.getMember(),
                        property.getMetadata());
        boolean untyped = property == null
                && list.isCollectionLikeType()
                && list.getContentType().isJavaLangObject()
                && context.findTypeSerializer(list.getContentType()) == null;
        return new Form(accessor, list, context.findPrimaryPropertySerializer(list, ofList), untyped);
    }
}
