package org.entrosol.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** The frame of every page: one file, with its styles and script inside. */
public final class Page {
    /** A headline figure, with a label above it and a remark, which may be empty, below. */
    public record Tile(String label, String value, String remark) {}

    private Page() {}

    /** Returns the whole document, to be written as UTF-8. */
    public static String render(String title, String subtitle, Html body) {
        // The policy forbids every request, and every script but ours.
        String nonce = UUID.nameUUIDFromBytes((title + subtitle + body).getBytes(StandardCharsets.UTF_8))
                .toString();
        String policy =
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'nonce-" + nonce + "'";
        Html page = new Html().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
        page.open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", policy)
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty("link", "rel", "icon", "href", "data:,")
                .element("title", title);
        page.open("style")
                .trusted(resource("page.css") + resource("explain.css"))
                .close()
                .close();
        page.open("body").open("header").element("p", "entrosol", "class", "brand");
        page.element("h1", title).element("p", subtitle, "class", "note").close();
        page.open("main").add(body).close();
        page.open("script", "nonce", nonce).trusted(resource("page.js")).close();
        return page.close().close() + "\n";
    }

    /** Returns a row of headline figures. */
    public static Html tiles(List<Tile> tiles) {
        Html html = new Html().open("dl", "class", "tiles");
        for (Tile tile : tiles) {
            html.open("div").element("dt", tile.label()).element("dd", tile.value());
            html.element("dd", tile.remark(), "class", "note").close();
        }
        return html.close();
    }

    /** Returns a titled box. Boxes inside a {@code div} of class {@code columns} stand side by side if they fit. */
    public static Html card(String heading, String note, Html content) {
        Html html = new Html().open("section", "class", "card").element("h2", heading);
        if (!note.isEmpty()) {
            html.element("p", note, "class", "note");
        }
        return html.add(content).close();
    }

    /** Returns a notice that the reader should not miss. */
    public static Html warning(String text) {
        return new Html().element("p", text, "class", "warning");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name + " from the jar", e);
        }
    }
}
