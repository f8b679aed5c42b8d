package org.fdt.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.jobs.Child;

/** Headless Chromium, driven through ChromeDriver on loopback. The test is skipped without them. */
final class Browser implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("successfully on port (\\d+)");

  private final HttpClient http = HttpClient.newHttpClient();
  private final Child driver;
  private String address;

  Browser(Path profile) throws Exception {
    Path chromium = onPath("chromium", "chromium-browser", "google-chrome");
    driver = new Child(profile.getParent(), Map.of(), onPath("chromedriver"), "--port=0");
    driver.await(() -> READY.matcher(driver.output()).find());
    address =
        "http://127.0.0.1:"
            + READY.matcher(driver.output()).results().findFirst().orElseThrow().group(1)
            + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs",
            Map.of("browser", "ALL", "performance", "ALL"));
    address +=
        "/"
            + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                .getAsJsonObject()
                .get("sessionId")
                .getAsString();
  }

  private static Path onPath(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), names[0] + " is not installed");
    return found.get();
  }

  /** Opens a page, with the logs of the start page cleared. */
  void open(Path page) throws Exception {
    post("/url", Map.of("url", "about:blank"));
    log("performance");
    log("browser");
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonElement evaluate(String expression) throws Exception {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  List<String> log(String type) throws Exception {
    return post("/se/log", Map.of("type", type)).getAsJsonArray().asList().stream()
        .map(entry -> entry.getAsJsonObject().get("message").getAsString())
        .toList();
  }

  /** The address of every request since the page was opened. */
  List<String> requests() throws Exception {
    return log("performance").stream()
        .map(event -> JsonParser.parseString(event).getAsJsonObject().getAsJsonObject("message"))
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .toList();
  }

  private JsonElement post(String path, Object body) throws Exception {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(address + path))
                .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  @Override
  public void close() throws IOException, InterruptedException {
    http.send(
        HttpRequest.newBuilder(URI.create(address)).DELETE().build(),
        HttpResponse.BodyHandlers.discarding());
    driver.close();
  }
}
