package org.entrosol.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven through its DevTools protocol. A message is held as its values by JSON pointer. */
final class Browser {
    private static final int PATIENCE_SECONDS = 90;
    private static final int POLL_MILLIS = 50;
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--remote-debugging-port=0");

    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session = "";
    private int lastId;
    private boolean loaded;

    private Browser(Process process) {
        this.process = process;
    }

    /** Returns the program that ENTROSOL_BROWSER names, or else the first on the PATH. */
    static Optional<Path> find() {
        String setting = System.getenv("ENTROSOL_BROWSER");
        if (setting != null) {
            return Optional.of(Path.of(setting));
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Browser start(Path program, Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--user-data-dir=" + profile));
        command.addAll(FLAGS);
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Path log = Files.createDirectories(profile).resolve("browser.log");
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        try {
            browser.connect(browser.awaitAddress(profile.resolve("DevToolsActivePort"), log));
            return browser;
        } catch (Exception e) {
            browser.stop();
            throw e;
        }
    }

    /** Loads a file in a window of this width, and forgets what earlier pages did. */
    void open(Path page, int width) throws Exception {
        send(
                "Emulation.setDeviceMetricsOverride",
                "{\"width\":" + width + ",\"height\":900,\"deviceScaleFactor\":1,\"mobile\":false}");
        errors.clear();
        requests.clear();
        loaded = false;
        send("Page.navigate", "{\"url\":" + quote(page.toUri().toString()) + "}");
        while (!loaded) {
            receive();
        }
    }

    /** Returns the value of a JavaScript expression as text. */
    String evaluate(String expression) throws Exception {
        Map<String, String> reply =
                send("Runtime.evaluate", "{\"expression\":" + quote("String(" + expression + ")") + "}");
        if (reply.containsKey("/result/exceptionDetails/text")) {
            throw new IOException(expression + " failed: " + reply.get("/result/result/description"));
        }
        return reply.get("/result/result/value");
    }

    /** Moves the mouse to the middle of the first element that matches, and presses it if asked to. */
    void mouse(String selector, boolean click) throws Exception {
        String element = "document.querySelector(" + quote(selector) + ")";
        evaluate(element + ".scrollIntoView({block: 'center', inline: 'center'})");
        send("Runtime.evaluate", "{\"expression\":\"new Promise(requestAnimationFrame)\",\"awaitPromise\":true}");
        String place = evaluate("(box => `\"x\":${box.x + box.width / 2},\"y\":${box.y + box.height / 2}`)(" + element
                + ".getBoundingClientRect())");
        send("Input.dispatchMouseEvent", "{\"type\":\"mouseMoved\"," + place + "}");
        for (String type : click ? List.of("mousePressed", "mouseReleased") : List.<String>of()) {
            send(
                    "Input.dispatchMouseEvent",
                    "{\"type\":\"" + type + "\",\"button\":\"left\",\"clickCount\":1," + place + "}");
        }
    }

    void type(String selector, String text) throws Exception {
        mouse(selector, true);
        send("Input.insertText", "{\"text\":" + quote(text) + "}");
    }

    /** Returns all that the page has logged or thrown. */
    List<String> errors() {
        return errors;
    }

    /** Returns each address that the page has asked for, its own included. */
    List<String> requests() {
        return requests;
    }

    void stop() throws InterruptedException {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        if (socket == null) {
            process.destroy();
        } else {
            // Asked to close, it removes the files that it keeps outside its profile.
            socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true);
        }
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        family.forEach(ProcessHandle::destroyForcibly);
    }

    Map<String, String> send(String method, String parameters) throws Exception {
        String id = Integer.toString(++lastId);
        String target = session.isEmpty() ? "" : ",\"sessionId\":" + quote(session);
        socket.sendText(
                        "{\"id\":" + id + target + ",\"method\":\"" + method + "\",\"params\":" + parameters + "}",
                        true)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        Map<String, String> reply = receive();
        while (!id.equals(reply.get("/id"))) {
            reply = receive();
        }
        if (reply.containsKey("/error/message")) {
            throw new IOException(method + " failed: " + reply);
        }
        return reply;
    }

    private URI awaitAddress(Path file, Path log) throws Exception {
        for (int waited = 0; process.isAlive() && waited < PATIENCE_SECONDS * 1000; waited += POLL_MILLIS) {
            List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
            if (lines.size() == 2) {
                return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
            }
            Thread.sleep(POLL_MILLIS);
        }
        throw new IOException("the browser did not start: " + Files.readString(log));
    }

    private void connect(URI address) throws Exception {
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, new Collector())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String tab = send("Target.createTarget", "{\"url\":\"about:blank\"}").get("/result/targetId");
        session = send("Target.attachToTarget", "{\"flatten\":true,\"targetId\":" + quote(tab) + "}")
                .get("/result/sessionId");
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            send(domain + ".enable", "{}");
        }
    }

    private Map<String, String> receive() throws Exception {
        String json = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (json == null) {
            throw new IOException("the browser does not answer");
        }
        Map<String, String> message = flatten(json);
        switch (message.getOrDefault("/method", "")) {
            case "Page.loadEventFired" -> loaded = !requests.isEmpty();
            case "Network.requestWillBeSent" -> requests.add(message.get("/params/request/url"));
            case "Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown" -> errors.add(json);
            default -> {}
        }
        return message;
    }

    private static Map<String, String> flatten(String json) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    private static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private final class Collector implements WebSocket.Listener {
        private final StringBuilder pieces = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence piece, boolean last) {
            pieces.append(piece);
            if (last) {
                messages.add(pieces.toString());
                pieces.setLength(0);
            }
            source.request(1);
            return null;
        }
    }
}
