package ucsg.format.transcript;

import java.util.Set;
import java.util.function.UnaryOperator;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineCharacters;
import ucsg.format.io.LineReader;
import ucsg.format.io.XmlEvents;

/** Walks down the elements of XML. A fault in it refuses the source. */
final class XmlElements {
    private final LineReader lines;
    private final XmlEvents xml;

    XmlElements(LineReader lines) {
        this.lines = lines;
        xml = new XmlEvents(new LineCharacters(lines, "", "", UnaryOperator.identity(), fault -> {
            throw lines.refusal(fault);
        }));
    }

    /** Goes to the next child of the element that is open, or else past that element's end. */
    boolean toChild() {
        XmlEvents.Event event = next();
        while (event == XmlEvents.Event.TEXT) {
            event = next();
        }
        return event == XmlEvents.Event.START;
    }

    /** Goes to the next element with one of these names, at any depth; false at the end of the source. */
    boolean toAnyOf(Set<String> names) {
        for (XmlEvents.Event event = next(); event != XmlEvents.Event.DONE; event = next()) {
            if (event == XmlEvents.Event.START && names.contains(name())) {
                return true;
            }
        }
        return false;
    }

    /** Reads past the end of the element that has just started, and gives all the text in it. */
    String content() {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (next()) {
                case START -> depth++;
                case END, DONE -> depth--;
                case TEXT -> text.append(xml.text());
            }
            if (text.length() > InputLimit.PASSAGE.most()) {
                throw lines.refusal(InputLimit.PASSAGE.at(line()));
            }
        }
        return text.toString();
    }

    String name() {
        return xml.name();
    }

    /** Empty if the element has none. */
    String attribute(String name) {
        return xml.attribute(name).orElse("").strip();
    }

    int line() {
        return xml.line();
    }

    private XmlEvents.Event next() {
        try {
            return xml.next();
        } catch (XmlEvents.Malformed e) {
            throw lines.refusal(e.fault());
        }
    }
}
