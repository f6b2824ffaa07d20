package example.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** A server in a process of its own, on loopback, with the clinic at /clinic. Its log is in target. */
final class RunningHost {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI root;

    RunningHost(String name, IntFunction<List<String>> argumentsForPort) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        root = URI.create("http://127.0.0.1:" + port + "/clinic/");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(argumentsForPort.apply(port));
        Path log = Path.of("target", name + ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        try {
            await().atMost(Duration.ofMinutes(8))
                    .pollInterval(Duration.ofMillis(500))
                    .failFast(() -> !process.isAlive() || Files.readString(log).contains("Exception while loading"))
                    .ignoreExceptions()
                    .until(() -> send(null, "", null).statusCode() == 200);
        } catch (RuntimeException e) {
            process.destroyForcibly();
            throw new AssertionError(name + " did not start:\n" + Files.readString(log), e);
        }
    }

    /** A GET, or with a body a POST. The user may be null. */
    HttpResponse<String> send(String user, String path, String body) throws IOException, InterruptedException {
        return client.send(request(user, path, body), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<byte[]> download(String user, String path) throws IOException, InterruptedException {
        return client.send(request(user, path, null), HttpResponse.BodyHandlers.ofByteArray());
    }

    private HttpRequest request(String user, String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(root.resolve(path)).timeout(Duration.ofMinutes(3));
        if (user != null) {
            byte[] account = (user + ":" + user + "-password").getBytes(UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(account));
        }
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body))
                    .header(
                            "Content-Type",
                            body.startsWith("--") ? "multipart/form-data; boundary=part" : "application/json");
        }
        return request.build();
    }

    void stop() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("The server did not stop when told to.");
        }
    }
}
