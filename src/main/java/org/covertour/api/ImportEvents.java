package org.covertour.api;

import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.covertour.io.importing.ImportProgress;
import org.covertour.io.json.NoticeTrees;
import org.covertour.model.fault.Message;

/** Tells one client of its import, through a sink: in Quarkus, a plain stream does not show that the client has left. */
final class ImportEvents implements ImportProgress {
    /** Quarkus logs an error if a sink is closed before the method that was given it has returned. */
    private static final Executor AFTER_THE_METHOD = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);

    static final Message READING = Message.of("read.files", "Reading the files.");

    private final SseEventSink sink;
    private final Sse sse;
    private CompletableFuture<?> sending = CompletableFuture.completedFuture(null);
    private Message activity = READING;
    private long sentAtNanos;

    ImportEvents(SseEventSink sink, Sse sse) {
        this.sink = sink;
        this.sse = sse;
    }

    @Override
    public synchronized void step(Message words) {
        activity = words;
        send(
                "progress",
                Json.object()
                        .put("activity", words.toString())
                        .setAll(NoticeTrees.phrase(words.phrase()))
                        .toString());
    }

    @Override
    public synchronized boolean stopRequested() {
        if (System.nanoTime() - sentAtNanos > EventStream.LONGEST_SILENCE_NANOS) {
            step(activity);
        }
        return sink.isClosed() || sending.isCompletedExceptionally();
    }

    synchronized void end(String name, String json) {
        send(name, json);
        sending = sending.whenCompleteAsync((sent, failure) -> sink.close(), AFTER_THE_METHOD);
    }

    private void send(String name, String json) {
        OutboundSseEvent event = sse.newEvent(name, json);
        sending = sending.thenCompose(previous -> sink.send(event));
        sentAtNanos = System.nanoTime();
    }
}
