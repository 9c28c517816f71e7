package dev.pixelwire.installation.internal.map;

import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Printable;
import dev.pixelwire.internal.TextDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds the custom model in a file from xLights. */
final class XModel {
    private static final String EXPORT = "In xLights' Layout tab, select the model, right-click it in the preview and"
            + " choose 'Export as Custom xLights Model'. Give that file, or a list of the LEDs' points.";

    /** An element, with its attributes' names in lower case. */
    record Element(String tag, Map<String, String> attributes, Place place) {
        String attribute(String name) {
            return attributes.getOrDefault(name, "").strip();
        }

        boolean isCustom() {
            // A model that was once custom keeps those attributes.
            String kind = attribute("displayas");
            return kind.isEmpty() ? tag.equals("custommodel") : kind.equalsIgnoreCase("custom");
        }
    }

    private XModel() {}

    static Grid read(Path file, TextDecoder text) {
        List<Element> models = models(file, new LooseXml(text));
        List<Element> custom = models.stream().filter(Element::isCustom).toList();
        Place whole = new Place(file, 0);
        if (custom.size() > 1) {
            throw whole.mistake(
                    "The file has " + custom.size() + " custom models, and a map is one.", "Export that one alone.");
        }
        if (custom.isEmpty() && !models.isEmpty()) {
            Element other = models.get(0);
            String kind = other.attribute("displayas").isEmpty() ? other.tag : other.attribute("displayas");
            throw whole.mistake(
                    "This xLights model is of the kind " + Place.quote(kind) + ", which has no grid of nodes.", EXPORT);
        }
        if (custom.isEmpty()) {
            throw whole.mistake("There is no xLights model in this file.", EXPORT);
        }
        Element model = custom.get(0);
        List<String> warnings = new ArrayList<>();
        if (models.size() > 1) {
            String name = model.attribute("name");
            warnings.add(model.place.says("The file has " + models.size() + " models, and only its custom model"
                    + (name.isEmpty() ? "" : " " + Place.quote(name))
                    + " is read, from the chain's first pixel. If that is meant, export it alone; for all of them,"
                    + " make them one custom model."));
        }
        return CustomModel.grid(model, warnings);
    }

    private static List<Element> models(Path file, LooseXml text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        List<Element> models = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            for (int depth = 0; xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    Place place = new Place(file, text.line(xml.getLocation().getLineNumber()));
                    if (++depth > Grid.MOST_NESTING) {
                        throw place.mistake(
                                "The file is nested deeper than the limit of " + Grid.MOST_NESTING + ".", EXPORT);
                    }
                    String tag = xml.getLocalName().toLowerCase(Locale.ROOT);
                    if (tag.endsWith("model") && !tag.equals("submodel")) {
                        models.add(new Element(tag, attributes(xml), place));
                    }
                }
            }
        } catch (XMLStreamException broken) {
            int line = broken.getLocation() == null
                    ? 0
                    : text.line(broken.getLocation().getLineNumber());
            String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw new Place(file, line).mistake("The XML is broken: " + Printable.escaped(cause), EXPORT);
        }
        return models;
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
        }
        return attributes;
    }
}
