package dev.pixelwire.graphics.picture.internal.save;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A palette for some colours: exact if there is room, and otherwise by halving the widest group until it is full. */
final class ColourTable {
    private final int[] distinct;
    private final int[] indexes;
    private final int[] colours;

    ColourTable(int[] wanted, int room) {
        distinct = Arrays.stream(wanted).distinct().sorted().toArray();
        indexes = new int[distinct.length];
        if (distinct.length <= room) {
            Arrays.setAll(indexes, i -> i);
            colours = distinct;
            return;
        }
        PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingInt(group -> -group.spread));
        groups.add(new Group(distinct));
        while (groups.size() < room) {
            Group widest = groups.remove();
            groups.add(widest.half(true));
            groups.add(widest.half(false));
        }
        colours = new int[room];
        for (int index = 0; index < room; index++) {
            Group group = groups.remove();
            colours[index] = group.middle;
            for (int member : group.members) {
                indexes[Arrays.binarySearch(distinct, member)] = index;
            }
        }
    }

    int[] colours() {
        return colours;
    }

    int indexOf(int colour) {
        return indexes[Arrays.binarySearch(distinct, colour)];
    }

    private static final class Group {
        final int[] members;
        int middle;
        int spread;
        int widestShift;

        Group(int[] members) {
            this.members = members;
            for (int shift = 0; shift < 24; shift += 8) {
                int least = 255;
                int most = 0;
                for (int member : members) {
                    least = Math.min(least, (member >> shift) & 0xff);
                    most = Math.max(most, (member >> shift) & 0xff);
                }
                middle |= ((least + most) / 2) << shift;
                if (most - least > spread) {
                    spread = most - least;
                    widestShift = shift;
                }
            }
        }

        Group half(boolean lower) {
            int border = (middle >> widestShift) & 0xff;
            int[] half = new int[members.length];
            int count = 0;
            for (int member : members) {
                if ((((member >> widestShift) & 0xff) <= border) == lower) {
                    half[count++] = member;
                }
            }
            return new Group(Arrays.copyOf(half, count));
        }
    }
}
