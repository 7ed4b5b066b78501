package org.entrosol.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A fragment of HTML or SVG under construction. All text and attribute values are escaped, so that users' text stays
 * text. Attributes are given as names and values in turn.
 */
public final class Html {
    private final StringBuilder markup = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();

    /** Starts an element, which {@link #close} ends. */
    public Html open(String tag, String... attributes) {
        startTag(tag, attributes).append('>');
        openTags.push(tag);
        return this;
    }

    public Html close() {
        markup.append("</").append(openTags.pop()).append('>');
        return this;
    }

    /** Adds an element that holds text alone. */
    public Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** Adds an SVG shape, or an HTML element such as {@code input} that has no end tag. */
    public Html empty(String tag, String... attributes) {
        startTag(tag, attributes).append("/>");
        return this;
    }

    public Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(c != '\n' && Character.isISOControl(c) ? ' ' : c);
            }
        }
        return this;
    }

    public Html add(Html fragment) {
        return trusted(fragment.toString());
    }

    /** Returns the markup; every element must have been closed. */
    @Override
    public String toString() {
        if (!openTags.isEmpty()) {
            throw new IllegalStateException("unclosed elements: " + openTags);
        }
        return markup.toString();
    }

    /** Adds markup of our own as it is. */
    Html trusted(String own) {
        markup.append(own);
        return this;
    }

    int length() {
        return markup.length();
    }

    private StringBuilder startTag(String tag, String... attributes) {
        markup.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            markup.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]);
            markup.append('"');
        }
        return markup;
    }
}
