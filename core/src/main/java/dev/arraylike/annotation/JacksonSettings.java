package dev.arraylike.annotation;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.arraylike.internal.serial.ClassPathAccess;
import dev.arraylike.internal.serial.Jackson2Reader;
import dev.arraylike.internal.serial.Jackson2Writer;
import dev.arraylike.internal.serial.Jackson3Reader;
import dev.arraylike.internal.serial.Jackson3Writer;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// The Jackson annotations that [JsonArray] stands for. They are not on [JsonArray] itself, because javac warns about
/// each annotation value that it cannot resolve in a class that it loads. A user's build, which may lack Jackson, loads
/// [JsonArray] but never this class.
@JacksonAnnotationsInside
@JsonAutoDetect(
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE,
        setterVisibility = Visibility.NONE,
        creatorVisibility = Visibility.NONE,
        fieldVisibility = Visibility.NONE)
@JsonCreator(mode = JsonCreator.Mode.DELEGATING)
@JsonValue
@JsonDeserialize(using = Jackson2Reader.class)
@JsonSerialize(using = Jackson2Writer.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Writer.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
@interface JacksonSettings {
    /// The JVM reads this default before the annotations above. That initialises [ClassPathAccess] before they load
    /// the classes that extend Jackson's.
    ClassPathAccess access() default ClassPathAccess.GRANTED;
}
