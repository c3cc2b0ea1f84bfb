package marker.jvm.builds;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads Maven's pom.xml and Eclipse's .classpath. */
final class XmlBuilds {
    private static final int MAX_PARENTS = 5;

    private XmlBuilds() {}

    /** With the parents that lie in the folders above it. */
    static void readPom(Path folder, Needs needs) {
        Optional<Element> pom = parse(folder.resolve("pom.xml"));
        Path at = folder;
        for (int i = 0; pom.isPresent() && i <= MAX_PARENTS; i++) {
            Element project = pom.get();
            read(project, needs);
            at = at.resolve("..");
            String parent = textOf(project, "parent", "artifactId");
            pom = parent.isEmpty()
                    ? Optional.empty()
                    : parse(at.resolve("pom.xml"))
                            .filter(above -> textOf(above, "artifactId").equals(parent));
        }
    }

    static void readClasspath(Path folder, Needs needs) {
        parse(folder.resolve(".classpath")).stream()
                .flatMap(root -> below(root, "classpathentry"))
                .filter(entry -> entry.getAttribute("kind").equals("lib"))
                .forEach(entry -> needs.askForPath(entry.getAttribute("path")));
    }

    private static void read(Element project, Needs needs) {
        below(project, "properties", "*")
                .forEach(property -> needs.define(
                        property.getTagName(), property.getTextContent().strip()));
        for (String name : List.of("version", "groupId")) {
            below(project, name)
                    .forEach(own ->
                            needs.define("project." + name, own.getTextContent().strip()));
        }
        below(project, "dependencyManagement", "dependencies", "dependency").forEach(item -> {
            if (textOf(item, "scope").equals("import")) {
                needs.manageGroup(textOf(item, "groupId"), textOf(item, "version"));
            } else {
                needs.manage(libraryOf(item), textOf(item, "version"));
            }
        });
        below(project, "dependencies", "dependency").forEach(item -> {
            if (!textOf(item, "systemPath").isEmpty()) {
                needs.askForPath(textOf(item, "systemPath").replaceFirst("^\\$\\{(\\w+\\.)?basedir}[/\\\\]", ""));
            } else if (!textOf(item, "type").equals("pom")) {
                needs.ask(libraryOf(item), textOf(item, "version"));
            }
        });
    }

    private static String libraryOf(Element dependency) {
        return textOf(dependency, "groupId") + ":" + textOf(dependency, "artifactId");
    }

    private static String textOf(Element element, String... path) {
        return below(element, path)
                .map(found -> found.getTextContent().strip())
                .findFirst()
                .orElse("");
    }

    private static Stream<Element> below(Element element, String... path) {
        Stream<Element> found = Stream.of(element);
        for (String name : path) {
            found = found.flatMap(parent -> {
                        NodeList children = parent.getChildNodes();
                        return IntStream.range(0, children.getLength()).mapToObj(children::item);
                    })
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .filter(child -> name.equals("*") || child.getTagName().equals(name));
        }
        return found;
    }

    /** A document type could name other files or hosts, so none is read. */
    private static Optional<Element> parse(Path file) {
        String text =
                BuildFiles.textOf(file).replaceFirst("<!DOCTYPE \\w+>", "").strip();
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(
                    builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
        } catch (ParserConfigurationException | SAXException | IOException absentOrDamaged) {
            return Optional.empty();
        }
    }
}
