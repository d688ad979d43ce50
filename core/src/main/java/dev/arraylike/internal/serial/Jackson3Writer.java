package dev.arraylike.internal.serial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;

/// [Jackson2Writer] for Jackson 3.
public final class Jackson3Writer extends ValueSerializer<Object> {
    /// @param untyped whether the element type is unknown, so that each element must be written with its own type
    private record Form(AnnotatedMember accessor, JavaType type, ValueSerializer<Object> list, boolean untyped) {}

    private final @Nullable BeanProperty property;
    private final Map<Class<?>, Form> forms = new ConcurrentHashMap<>();

    /// Jackson calls this, and then [#createContextual].
    public Jackson3Writer() {
        this(null);
    }

    private Jackson3Writer(@Nullable BeanProperty property) {
        this.property = property;
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        return new Jackson3Writer(property);
    }

    @Override
    public void serialize(Object container, JsonGenerator out, SerializationContext context) {
        Form form = form(container.getClass(), context);
        Object list = form.accessor().getValue(container);
        boolean xml = JacksonForm.isXml(out);
        if (xml) {
            out.writeStartObject();
            out.writeName(JacksonForm.XML_LIST);
            out.writeStartObject();
            out.writeName(JacksonForm.XML_ITEM);
        }
        if (form.untyped()) {
            out.writeStartArray();
            for (Object element : (Iterable<?>) list) {
                context.writeValue(out, element);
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
    public void serializeWithType(
            Object container, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        // Declare a scalar shape, so that the type prefix opens no array: serialize() writes the brackets.
        WritableTypeId id = types.writeTypePrefix(out, context, types.typeId(container, JsonToken.VALUE_STRING));
        serialize(container, out, context);
        types.writeTypeSuffix(out, context, id);
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object container) {
        Form form = form(container.getClass(), context);
        return form.list().isEmpty(context, form.accessor().getValue(container));
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
        Form form = describe(type, visitor.getContext());
        form.list().acceptJsonFormatVisitor(visitor, form.type());
    }

    private Form form(Class<?> container, SerializationContext context) {
        Form form = forms.get(container);
        if (form == null) {
            form = describe(declaredType(container, context), context);
            forms.put(container, form);
        }
        return form;
    }

    /// Jackson does not tell a serializer its type arguments, so they are taken from the property.
    private JavaType declaredType(Class<?> container, SerializationContext context) {
        JavaType type = property == null ? null : property.getType();
        while (type != null && type.getContentType() != null) {
            type = type.getContentType();
        }
        return type != null && type.isTypeOrSuperTypeOf(container)
                ? context.constructSpecializedType(type, container)
                : context.constructType(container);
    }

    private Form describe(JavaType container, SerializationContext context) {
        AnnotatedMember accessor = context.introspectBeanDescription(container).findJsonValueAccessor();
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
