package org.replicheck.harness.engine;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** A file of test code, cut into members by the JDK's parser. Not for use by several threads. */
final class SourceFile {
    private static final Path ROOT = Path.of("src/test/java");
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = filesWithoutClassPath();
    private static final Map<Path, SourceFile> PARSED = new HashMap<>();

    /** A method, field or nested type, with the comment above it. */
    final class Member {
        final String owner;
        final String name;
        final String text;
        final Set<Modifier> modifiers;
        final Set<String> words;
        final Mentions mentions;
        final boolean isEnumConstant;

        /** A component of a record, which is no text to quote by itself. */
        final boolean isComponent;

        private Member(ClassTree type, Tree tree, int start, int end) {
            owner = type.getSimpleName().toString();
            name = nameOf(tree);
            text = source.substring(startOfComment(start), end).stripIndent();
            modifiers = modifiersOf(tree).map(ModifiersTree::getFlags).orElse(Set.of());
            words = Stream.of(source.substring(start, end).split("\\W+")).collect(Collectors.toSet());
            mentions = Mentions.in(tree);
            isEnumConstant = type.getKind() == Tree.Kind.ENUM
                    && tree instanceof VariableTree field
                    && field.getType().toString().equals(owner);
            isComponent = type.getKind() == Tree.Kind.RECORD
                    && tree instanceof VariableTree
                    && !modifiers.contains(Modifier.STATIC);
        }

        SourceFile file() {
            return SourceFile.this;
        }
    }

    /** What a check's own class is quoted by: a nested class of checks member by member, any other type whole. */
    final List<Member> quotable = new ArrayList<>();

    /** Every method and field, however deeply nested. */
    final List<Member> leaves = new ArrayList<>();

    private final Path path;
    private final String source;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final List<String> supertypes = new ArrayList<>();
    private final Map<String, Optional<Path>> homes = new HashMap<>();

    private SourceFile(Path path) {
        this.path = path;
        JavacTask task = (JavacTask)
                COMPILER.getTask(null, FILES, null, List.of("-proc:none"), null, FILES.getJavaFileObjects(path));
        try {
            unit = task.parse().iterator().next();
            source = unit.getSourceFile().getCharContent(true).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        positions = Trees.instance(task).getSourcePositions();
        unit.getImports().forEach(this::noteImport);
        cut((ClassTree) unit.getTypeDecls().get(0), true);
    }

    /** Parsing needs no class path, and the compiler would search all of it for plugins again for each file. */
    private static StandardJavaFileManager filesWithoutClassPath() {
        StandardJavaFileManager files = COMPILER.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        try {
            files.setLocation(StandardLocation.CLASS_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    static SourceFile of(Path path) {
        return PARSED.computeIfAbsent(path, SourceFile::new);
    }

    String name() {
        return path.getFileName().toString();
    }

    /** The other file of test code that declares a type, or a statically imported member, of this name. */
    Optional<SourceFile> homeOf(String name) {
        return homes.computeIfAbsent(name, this::neighbour).map(SourceFile::of);
    }

    /** The files of the types that this file's types extend or implement. */
    Stream<SourceFile> parents() {
        return supertypes.stream().flatMap(name -> homeOf(name).stream());
    }

    private Optional<Path> neighbour(String name) {
        return Mentions.isType(name)
                ? Optional.of(path.resolveSibling(name + ".java")).filter(Files::exists)
                : Optional.empty();
    }

    private void noteImport(ImportTree line) {
        String name = line.getQualifiedIdentifier().toString();
        String topLevel = name.replaceFirst("(\\.[A-Z]\\w*).*", "$1");
        // The harness and the provers quote nothing from the book.
        homes.put(
                name.substring(name.lastIndexOf('.') + 1),
                Optional.of(ROOT.resolve(topLevel.replace('.', '/') + ".java"))
                        .filter(file -> topLevel.startsWith("org.replicheck.book.") && Files.exists(file)));
    }

    private void cut(ClassTree type, boolean quoted) {
        Stream.concat(Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
                .forEach(parent -> supertypes.addAll(Mentions.in(parent).bare()));
        for (Tree tree : type.getMembers()) {
            int start = (int) positions.getStartPosition(unit, tree);
            // A record's components have no end.
            int end = Math.max(start, (int) positions.getEndPosition(unit, tree));
            Member member = new Member(type, tree, start, end);
            boolean holdsChecks = tree instanceof ClassTree
                    && member.text.matches("(?s).*@(Test|Property|AsPrinted|Corrected|Control)\\b.*");
            if (quoted && !holdsChecks) {
                quotable.add(member);
            }
            if (tree instanceof ClassTree nested) {
                cut(nested, quoted && holdsChecks);
            } else {
                leaves.add(member);
            }
        }
    }

    /** The start of the member's line, or of the comment right above it. */
    private int startOfComment(int start) {
        int line = source.lastIndexOf('\n', start) + 1;
        int above = source.lastIndexOf('\n', line - 2) + 1;
        return source.substring(above, line).strip().matches("(/\\*|\\*|//).*") ? startOfComment(above) : line;
    }

    private static String nameOf(Tree tree) {
        return tree instanceof MethodTree method
                ? method.getName().toString()
                : tree instanceof VariableTree field
                        ? field.getName().toString()
                        : tree instanceof ClassTree type ? type.getSimpleName().toString() : "";
    }

    private static Optional<ModifiersTree> modifiersOf(Tree tree) {
        return tree instanceof MethodTree method
                ? Optional.of(method.getModifiers())
                : tree instanceof VariableTree field ? Optional.of(field.getModifiers()) : Optional.empty();
    }
}
