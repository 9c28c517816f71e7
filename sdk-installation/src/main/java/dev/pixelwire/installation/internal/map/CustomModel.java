package dev.pixelwire.installation.internal.map;

import dev.pixelwire.Pixels;
import dev.pixelwire.installation.internal.text.Place;
import java.util.BitSet;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;

/**
 * The grid of an xLights custom model, whose nodes count from 1. Layers are laid side by side, and a node that has
 * several cells sits in its first.
 */
final class CustomModel {
    private final Place place;
    private final String compressed;
    private final String plain;
    private long columns;
    private long rows;
    private long layers = 1;

    private record Cell(int node, int row, int column, int layer) {}

    private CustomModel(XModel.Element element) {
        place = element.place();
        compressed = element.attribute("custommodelcompressed");
        plain = element.attribute("custommodel");
    }

    static Grid grid(XModel.Element element, List<String> warnings) {
        CustomModel model = new CustomModel(element);
        model.forEachCell(model::measure);
        // Empty rows and columns at the edges are part of the picture, and only the stated size tells of them.
        model.columns = Math.max(model.columns, model.stated(element, "customwidth", "parm1"));
        model.rows = Math.max(model.rows, model.stated(element, "customheight", "parm2"));
        return model.grid(warnings);
    }

    /** The text is gone through twice, to measure and to place, since a list of its cells would be too large. */
    private void forEachCell(Consumer<Cell> action) {
        // Where a file has both forms, xLights too reads the compressed one.
        if (compressed.isEmpty()) {
            readPlain(plain, action);
        } else {
            readCompressed(compressed, action);
        }
    }

    /** Cells end at a comma, rows at a semicolon and layers at a bar. */
    private void readPlain(String text, Consumer<Cell> action) {
        int row = 0;
        int column = 0;
        int layer = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char mark = at < text.length() ? text.charAt(at) : '|';
            if (mark == ',' || mark == ';' || mark == '|') {
                String cell = text.substring(start, at);
                action.accept(new Cell(cell.isBlank() ? 0 : number(cell), row, column, layer));
                column = mark == ',' ? column + 1 : 0;
                row = mark == '|' ? 0 : mark == ';' ? row + 1 : row;
                layer += mark == '|' ? 1 : 0;
                start = at + 1;
            }
        }
    }

    private void readCompressed(String text, Consumer<Cell> action) {
        for (StringTokenizer entries = new StringTokenizer(text, ";"); entries.hasMoreTokens(); ) {
            String entry = entries.nextToken();
            if (entry.isBlank()) {
                continue;
            }
            String[] parts = entry.split(",", 5);
            if ((parts.length != 3 && parts.length != 4) || entry.indexOf('-', parts[0].length()) >= 0) {
                throw place.mistake(
                        Place.quote(entry) + " in CustomModelCompressed is no cell.",
                        "Each is node,row,column or node,row,column,layer, with the last three counted from 0.");
            }
            int layer = parts.length == 4 ? number(parts[3]) : 0;
            action.accept(new Cell(number(parts[0]), number(parts[1]), number(parts[2]), layer));
        }
    }

    private void measure(Cell cell) {
        rows = Math.max(rows, cell.row + 1L);
        columns = Math.max(columns, cell.column + 1L);
        if (cell.node > 0) {
            layers = Math.max(layers, cell.layer + 1L);
            Grid.checkedIndex(place, cell.node - 1);
        }
    }

    private int stated(XModel.Element element, String name, String olderName) {
        String text = element.attribute(element.attribute(name).isEmpty() ? olderName : name);
        return text.isEmpty() ? 0 : number(text);
    }

    private int number(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException notANumber) {
            throw place.mistake(
                    Place.quote(text) + " stands in the model where a whole number belongs.",
                    "Correct that cell or size in xLights.");
        }
    }

    private Grid grid(List<String> warnings) {
        int[] cells = Grid.gaps(place, Math.max(1, columns) * layers, rows);
        int width = (int) (Math.max(1, columns) * layers);
        BitSet placed = new BitSet();
        forEachCell(cell -> {
            if (cell.node < 1) {
                return;
            }
            int index = cell.node - 1;
            int at = cell.row * width + cell.layer * (int) columns + cell.column;
            if (cells[at] != Pixels.GAP && cells[at] != index) {
                throw place.mistake(
                        "Nodes " + (cells[at] + 1) + " and " + cell.node + " share a cell.",
                        "Move one of them in xLights.");
            }
            if (!placed.get(index)) {
                placed.set(index);
                cells[at] = index;
            }
        });
        if (layers > 1) {
            warnings.add(place.says("The model has " + layers + " layers, which are laid side by side."));
        }
        return new Grid(place, width, cells, warnings);
    }
}
