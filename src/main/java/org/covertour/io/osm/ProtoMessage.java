package org.covertour.io.osm;

import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The fields of one Protocol Buffers message, read without a schema. Numbers are as they stand on the wire. */
final class ProtoMessage {
    private static final int VARINT = 0;
    private static final int LENGTH_DELIMITED = 2;

    /** A number, or the bytes from start up to end. */
    private record Field(int number, long value, int start, int end) {}

    private final byte[] bytes;
    private final List<Field> fields = new ArrayList<>();

    ProtoMessage(byte[] bytes) throws IOException {
        this(bytes, 0, bytes.length);
    }

    private ProtoMessage(byte[] bytes, int start, int end) throws IOException {
        this.bytes = bytes;
        CodedInputStream in = CodedInputStream.newInstance(bytes, start, end - start);
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            if ((tag & 7) == VARINT) {
                fields.add(new Field(tag >>> 3, in.readRawVarint64(), -1, -1));
            } else if ((tag & 7) == LENGTH_DELIMITED) {
                int length = in.readRawVarint32();
                int first = start + in.getTotalBytesRead();
                in.skipRawBytes(length);
                fields.add(new Field(tag >>> 3, 0, first, first + length));
            } else {
                in.skipField(tag);
            }
        }
    }

    long number(int number, long otherwise) {
        for (Field field : fields) {
            if (field.number == number && field.start < 0) {
                return field.value;
            }
        }
        return otherwise;
    }

    /** A repeated number, packed or not. */
    long[] numbers(int number) throws IOException {
        int count = 0;
        for (Field field : fields) {
            if (field.number == number) {
                count += field.start < 0 ? 1 : 0;
                // Only the last byte of a number has no high bit.
                for (int at = field.start; at < field.end; at++) {
                    count += bytes[at] >= 0 ? 1 : 0;
                }
            }
        }
        long[] all = new long[count];
        int next = 0;
        for (Field field : fields) {
            if (field.number == number && field.start < 0) {
                all[next++] = field.value;
            } else if (field.number == number) {
                CodedInputStream in = CodedInputStream.newInstance(bytes, field.start, field.end - field.start);
                while (!in.isAtEnd()) {
                    long value = in.readRawVarint64();
                    all[next++] = value;
                }
            }
        }
        return all;
    }

    /** A repeated signed number, of which each is stored as its difference from the last. */
    long[] sums(int number) throws IOException {
        long[] sums = numbers(number);
        for (int at = 0; at < sums.length; at++) {
            sums[at] = CodedInputStream.decodeZigZag64(sums[at]) + (at == 0 ? 0 : sums[at - 1]);
        }
        return sums;
    }

    List<ProtoMessage> messages(int number) throws IOException {
        List<ProtoMessage> messages = new ArrayList<>();
        for (Field field : fields) {
            if (field.number == number && field.start >= 0) {
                messages.add(new ProtoMessage(bytes, field.start, field.end));
            }
        }
        return messages;
    }

    List<byte[]> bytes(int number) {
        return fields.stream()
                .filter(field -> field.number == number && field.start >= 0)
                .map(field -> Arrays.copyOfRange(bytes, field.start, field.end))
                .toList();
    }

    List<String> texts(int number) {
        return bytes(number).stream()
                .map(text -> new String(text, StandardCharsets.UTF_8))
                .toList();
    }
}
