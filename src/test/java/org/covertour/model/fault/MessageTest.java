package org.covertour.model.fault;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageTest {
    @Test
    void aMessageKeepsItsValuesAsItsTextRoundsThem() {
        Message message = Message.of(
                "test",
                "{name} has {people:whole} in {where}.",
                "$1 {people}",
                12345.6,
                Words.listed(List.of("a", "b", "c")));
        assertEquals("$1 {people} has 12,346 in a, b and c.", message.toString());
        assertEquals(
                new Phrase(
                        "test",
                        Map.of(
                                "name",
                                "$1 {people}",
                                "people",
                                12346.0,
                                "where",
                                new Phrase("list.and", Map.of("first", "a, b", "last", "c")))),
                message.phrase());
    }

    @Test
    void aFaultKeepsItsPhraseWhenItGetsACodeAndRemedies() {
        Message message = Message.of("test", "only {count}.", 3);
        Fault fault = Fault.inSetting("visits", "9", message).withCode("other").withRemedies(Remedy.set("visits"));
        assertEquals(message.phrase(), fault.phrase());
        assertEquals("only 3.", fault.message());
    }
}
