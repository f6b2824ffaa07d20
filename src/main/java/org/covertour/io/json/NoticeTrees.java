package org.covertour.io.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Phrase;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Warning;

/** What {@link NoticeJson} writes, each as an object of one member, for documents that are not streamed. */
public final class NoticeTrees {
    private static final ObjectMapper JSON = new ObjectMapper();

    private NoticeTrees() {}

    public static ObjectNode faults(List<Fault> faults) {
        return tree(json -> NoticeJson.writeFaults(json, faults));
    }

    public static ObjectNode phrase(Phrase phrase) {
        return tree(json -> NoticeJson.writePhrase(json, "phrase", phrase));
    }

    public static ObjectNode refusal(Refusal refusal) {
        return tree(json -> NoticeJson.writeRefusal(json, refusal));
    }

    public static ObjectNode warnings(List<Warning> warnings) {
        return tree(json -> NoticeJson.writeWarnings(json, warnings));
    }

    /** Reads back the text of one of these objects. */
    public static ObjectNode parse(String text) {
        try {
            return (ObjectNode) JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode tree(JsonOutput.Body member) {
        try (TokenBuffer json = new TokenBuffer(JSON, false)) {
            json.writeStartObject();
            member.write(json);
            json.writeEndObject();
            return JSON.readTree(json.asParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
