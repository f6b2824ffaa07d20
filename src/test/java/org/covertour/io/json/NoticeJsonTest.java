package org.covertour.io.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.junit.jupiter.api.Test;

class NoticeJsonTest {
    @Test
    void aStoredWarningKeepsItsPhrase() {
        Message message = Message.of("test", "{count} of {names}.", 2.5, Words.listed(List.of("007", "b")));
        List<Warning> warnings =
                List.of(new Warning("some", message, 1, List.of()), new Warning("plain", "Text.", 1, List.of()));
        byte[] stored = NoticeTrees.warnings(warnings).toString().getBytes(StandardCharsets.UTF_8);
        assertEquals(warnings, Members.read("stored", stored, NoticeJson::readWarnings));
    }
}
