package org.replicheck.claims;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads book.yaml and one file a section. Every fault is a {@link ClaimFileException}. */
public final class ClaimFiles {
    private static final String OUTLINE = "book.yaml";

    private interface Folder {
        @Nullable
        InputStream open(String name) throws IOException;
    }

    private final String folderName;
    private final Folder folder;

    private ClaimFiles(String folderName, Folder folder) {
        this.folderName = folderName;
        this.folder = folder;
    }

    public static Book read(Path directory) {
        Book book = new ClaimFiles(directory.toString(), name -> {
                    Path file = directory.resolve(name);
                    return Files.exists(file) ? Files.newInputStream(file) : null;
                })
                .book();
        refuseStrayFiles(directory, book);
        return book;
    }

    /** The claim files that were packed into the jar. */
    public static Book bundled() {
        return new ClaimFiles("claims", name -> ClaimFiles.class.getResourceAsStream("files/" + name)).book();
    }

    private Book book() {
        Book outline = OutlineReader.read(
                file(OUTLINE).orElseThrow(() -> new ClaimFileException(path(OUTLINE), "the file is missing.")));
        ClaimReader reader = new ClaimReader(outline);
        ClaimLinks links = new ClaimLinks();
        for (Section section : outline.sections()) {
            for (YamlValue entry : file(fileOf(section)).map(YamlValue::list).orElse(List.of())) {
                YamlFields fields = entry.fields(ClaimReader.KEYS);
                links.add(reader.read(section, fields), fields);
            }
        }
        return new Book(outline.title(), outline.authors(), outline.edition(), outline.chapters(), links.checked());
    }

    private Optional<YamlValue> file(String name) {
        try (InputStream in = folder.open(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(YamlFile.parse(path(name), in.readNBytes(YamlFile.LARGEST_FILE_BYTES + 1)));
        } catch (IOException e) {
            throw new ClaimFileException(path(name), "cannot be read: " + e.getMessage());
        }
    }

    private String path(String name) {
        return folderName + "/" + name;
    }

    private static String fileOf(Section section) {
        return section.number() + ".yaml";
    }

    /** Claims in a misnamed file would otherwise go unchecked without a word. */
    private static void refuseStrayFiles(Path directory, Book book) {
        List<String> known = book.sections().stream().map(ClaimFiles::fileOf).toList();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches("(?i)[^.].*\\.ya?ml") && !name.equals(OUTLINE) && !known.contains(name)) {
                    throw new ClaimFileException(
                            file.toString(), "a claim file is named after a section of book.yaml, such as 1.2.yaml.");
                }
            }
        } catch (IOException e) {
            throw new ClaimFileException(directory.toString(), "cannot be listed: " + e.getMessage());
        }
    }
}
