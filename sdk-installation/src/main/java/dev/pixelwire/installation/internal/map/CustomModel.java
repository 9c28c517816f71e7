package dev.pixelwire.installation.internal.map;

import dev.pixelwire.Pixels;
import dev.pixelwire.installation.internal.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The grid of an xLights custom model, whose nodes count from 1. Layers are laid side by side, and a node that has
 * several cells sits in its first.
 */
final class CustomModel {
    private final Place place;
    private final List<Cell> filled = new ArrayList<>();
    private long columns;
    private long rows;
    private long layers = 1;

    private record Cell(int index, int row, int column, int layer) {}

    private CustomModel(Place place) {
        this.place = place;
    }

    static Grid grid(XModel.Element element) {
        CustomModel model = new CustomModel(element.place());
        // Where a file has both forms, xLights too reads the compressed one.
        String compressed = element.attribute("custommodelcompressed");
        if (compressed.isEmpty()) {
            model.readPlain(element.attribute("custommodel"));
        } else {
            model.readCompressed(compressed);
        }
        // Empty rows and columns at the edges are part of the picture, and only the stated size tells of them.
        model.columns = Math.max(model.columns, model.stated(element, "customwidth", "parm1"));
        model.rows = Math.max(model.rows, model.stated(element, "customheight", "parm2"));
        return model.grid();
    }

    /** Cells end at a comma, rows at a semicolon and layers at a bar. */
    private void readPlain(String text) {
        int row = 0;
        int column = 0;
        int layer = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char mark = at < text.length() ? text.charAt(at) : '|';
            if (mark == ',' || mark == ';' || mark == '|') {
                String cell = text.substring(start, at);
                add(cell.isBlank() ? 0 : number(cell), row, column, layer);
                column = mark == ',' ? column + 1 : 0;
                row = mark == '|' ? 0 : mark == ';' ? row + 1 : row;
                layer += mark == '|' ? 1 : 0;
                start = at + 1;
            }
        }
    }

    private void readCompressed(String text) {
        for (String entry : text.split(";", -1)) {
            if (entry.isBlank()) {
                continue;
            }
            String[] parts = entry.split(",", 5);
            if ((parts.length != 3 && parts.length != 4) || entry.indexOf('-', parts[0].length()) >= 0) {
                throw place.mistake(
                        Place.quote(entry) + " in CustomModelCompressed is no cell.",
                        "Each is node,row,column or node,row,column,layer, with the last three counted from 0.");
            }
            add(number(parts[0]), number(parts[1]), number(parts[2]), parts.length == 4 ? number(parts[3]) : 0);
        }
    }

    private void add(int node, int row, int column, int layer) {
        rows = Math.max(rows, row + 1L);
        columns = Math.max(columns, column + 1L);
        if (node > 0) {
            layers = Math.max(layers, layer + 1L);
            if (filled.size() == Grid.MOST_CELLS) {
                throw place.mistake("The model is past the limit of " + Grid.MOST_CELLS + " cells.", "Use fewer.");
            }
            filled.add(new Cell(Grid.checkedIndex(place, node - 1), row, column, layer));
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

    private Grid grid() {
        int[] cells = Grid.gaps(place, Math.max(1, columns) * layers, rows);
        int width = (int) (Math.max(1, columns) * layers);
        BitSet placed = new BitSet();
        for (Cell cell : filled) {
            int at = cell.row * width + cell.layer * (int) columns + cell.column;
            if (cells[at] != Pixels.GAP && cells[at] != cell.index) {
                throw place.mistake(
                        "Nodes " + (cells[at] + 1) + " and " + (cell.index + 1) + " share a cell.",
                        "Move one of them in xLights.");
            }
            if (!placed.get(cell.index)) {
                placed.set(cell.index);
                cells[at] = cell.index;
            }
        }
        List<String> warnings = layers == 1
                ? List.of()
                : List.of(place.says("The model has " + layers + " layers, which are laid side by side."));
        return new Grid(place, width, cells, warnings);
    }
}
