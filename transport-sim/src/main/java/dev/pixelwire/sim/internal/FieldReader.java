package dev.pixelwire.sim.internal;

import dev.pixelwire.Channel;
import dev.pixelwire.chip.Field;
import dev.pixelwire.sim.Violation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one list of fields from a decoder's bits, and reports those that are wrong. */
final class FieldReader {
    private final Decoder decoder;
    private final Field[] fields;
    private final int[] values;
    private final int[] fieldOfChannel = new int[Channel.values().length];

    FieldReader(List<Field> fields, Decoder decoder) {
        this.decoder = decoder;
        this.fields = fields.toArray(Field[]::new);
        values = new int[fields.size()];
        Arrays.fill(fieldOfChannel, -1);
        for (int i = 0; i < values.length; i++) {
            if (this.fields[i].kind() == Field.Kind.CHANNEL) {
                fieldOfChannel[indexOf(this.fields[i].channel())] = i;
            }
        }
    }

    /** Returns whether the fixed bits and checksums from this position on are right. */
    boolean read(int start) {
        int position = start;
        for (int i = 0; i < values.length; i++) {
            values[i] = decoder.bits.read(position, fields[i].bits());
            position += fields[i].bits();
        }
        for (int i = 0; i < values.length; i++) {
            Field field = fields[i];
            int found = values[i];
            int expected = switch (field.kind()) {
                case CONSTANT -> field.constant();
                case CHECKSUM -> checksum(field);
                default -> found;
            };
            if (found != expected) {
                decoder.fieldBit = start;
                decoder.violation(
                        Violation.Rule.FIELD,
                        () -> String.format("a %d-bit field is 0x%x, not 0x%x", field.bits(), found, expected));
                return false;
            }
        }
        return true;
    }

    /** The values last read, until the next read. */
    int[] values() {
        return values;
    }

    /** Returns the given settings together with those last read. */
    Map<Field, Integer> addSettings(Map<Field, Integer> given) {
        Map<Field, Integer> all = given;
        for (int i = 0; i < values.length; i++) {
            if (fields[i].kind() == Field.Kind.SETTING) {
                all = new HashMap<>(all);
                all.put(fields[i], values[i]);
            }
        }
        return all;
    }

    private int checksum(Field field) {
        return field.checksum().of(code(Channel.RED), code(Channel.GREEN), code(Channel.BLUE), code(Channel.WHITE))
                & (-1 >>> (32 - field.bits()));
    }

    private int code(Channel channel) {
        int field = fieldOfChannel[indexOf(channel)];
        return field < 0 ? 0 : values[field];
    }

    @SuppressWarnings("EnumOrdinal") // An index, never stored.
    private static int indexOf(Channel channel) {
        return channel.ordinal();
    }
}
