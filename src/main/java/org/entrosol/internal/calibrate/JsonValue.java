package org.entrosol.internal.calibrate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a parsed JSON document that knows its own place, so that a fault in it can be named. */
final class JsonValue {
    private static final int MOST_DEPTH = 32;

    /** The document is JSON, but a value is missing or wrong. */
    static final class Invalid extends Exception {
        private static final long serialVersionUID = 1L;

        Invalid(String message) {
            super(message);
        }
    }

    private final @Nullable Object value;
    private final String place;

    private JsonValue(@Nullable Object value, String place) {
        this.value = value;
        this.place = place;
    }

    /** Reads a document, which is absent if the stream is empty. */
    static JsonValue parse(InputStream in, long mostBytes) throws IOException, Invalid {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MOST_DEPTH)
                        .maxDocumentLength(mostBytes)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(in)) {
            Object root = parser.nextToken() == null ? null : read(parser);
            if (parser.nextToken() != null) {
                throw new Invalid("more text follows its end");
            }
            return new JsonValue(root, "");
        }
    }

    boolean isPresent() {
        return value != null;
    }

    /** Returns a member, which is absent if this is no object or lacks it. */
    JsonValue get(String name) {
        return new JsonValue(
                value instanceof Map<?, ?> members ? members.get(name) : null,
                place.isEmpty() ? name : place + "." + name);
    }

    boolean is(Object expected) {
        return expected.equals(value);
    }

    List<JsonValue> elements() throws Invalid {
        List<JsonValue> elements = new ArrayList<>();
        for (Object element : as(List.class, "a list")) {
            elements.add(new JsonValue(element, place + "[" + elements.size() + "]"));
        }
        return elements;
    }

    String text() throws Invalid {
        return as(String.class, "text");
    }

    boolean truth() throws Invalid {
        return as(Boolean.class, "true or false");
    }

    double number(double least, double most) throws Invalid {
        double number = as(Double.class, "a number");
        if (number < least || number > most) {
            throw invalid("is out of range");
        }
        return number;
    }

    Invalid invalid(String fault) {
        return new Invalid(place + " " + fault);
    }

    private <T> T as(Class<T> type, String description) throws Invalid {
        if (value == null || !type.isInstance(value)) {
            throw invalid(value == null ? "is missing" : "is not " + description);
        }
        return type.cast(value);
    }

    private static @Nullable Object read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser);
            case START_ARRAY -> readArray(parser);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private static Object readObject(JsonParser parser) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, read(parser));
        }
        return members;
    }

    private static Object readArray(JsonParser parser) throws IOException {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(read(parser));
        }
        return elements;
    }
}
