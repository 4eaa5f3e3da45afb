package org.pauliscope.release;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Lists what a program can call, extend or implement. Run on a release, it writes that release's list. */
public final class PublicSignatures {
    /** Marks what an implementer must supply, so that a new one would break implementers. */
    static final String ABSTRACT = "abstract ";

    private static final Pattern NAME = Pattern.compile("org\\.pauliscope(\\.[\\w$]+)+");

    private PublicSignatures() {}

    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0]), current());
    }

    /** One line for each promise, as "type: promise". What is internal promises nothing, nor does a line that names it. */
    static List<String> current() {
        List<Class<?>> types = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.pauliscope").stream()
                        .<Class<?>>map(type -> type.reflect())
                        .toList();
        Set<String> internal = types.stream()
                .filter(PublicSignatures::isInternal)
                .map(Class::getName)
                .collect(Collectors.toSet());
        return types.stream()
                .filter(PublicSignatures::isVisible)
                .flatMap(type -> promises(type).map(promise -> type.getName() + ": " + promise))
                .filter(line -> NAME.matcher(line).results().noneMatch(name -> internal.contains(name.group())))
                .map(line -> line.replace("org.pauliscope.", "").replace("java.lang.", ""))
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isInternal(Class<?> type) {
        return type.getName().contains(".internal.")
                || isMarked(type)
                || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
    }

    private static boolean isMarked(AnnotatedElement element) {
        API api = element.getAnnotation(API.class);
        return api != null && api.status() == API.Status.INTERNAL;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> promises(Class<?> type) {
        List<String> promises = new ArrayList<>();
        promises.add(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            promises.add("open to subtypes");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> promises.add("is a " + parent.getTypeName()));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isReachable(constructor)) {
                promises.add("new" + parameters(constructor));
            }
        }
        for (java.lang.reflect.Field field : type.getDeclaredFields()) {
            if (isReachable(field)) {
                promises.add(kind(field) + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
            if (isReachable(method)) {
                promises.add(kind(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                        + parameters(method));
            }
        }
        return promises.stream();
    }

    private static <M extends Member & AnnotatedElement> boolean isReachable(M member) {
        return !isMarked(member)
                && !member.isSynthetic()
                && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String kind(Member member) {
        return Modifier.isStatic(member.getModifiers())
                ? "static "
                : Modifier.isAbstract(member.getModifiers()) ? ABSTRACT : "";
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
                + Stream.of(code.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }
}
