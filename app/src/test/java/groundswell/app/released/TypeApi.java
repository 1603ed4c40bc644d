package groundswell.app.released;

import static groundswell.app.released.TypeNames.isVisible;
import static groundswell.app.released.TypeNames.raw;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What one type offers to other packages, a line for each thing: the type itself, its supertypes and its members. A
 * line is public unless it says {@code protected}. A type is {@code final} if other packages cannot extend it, for
 * whatever reason.
 */
final class TypeApi {
    private record Line(int modifiers, String signature) {
        private static final Pattern FORM = Pattern.compile("(protected )?(abstract )?(static )?(final )?(.*)");
        private static final int[] IN_FORM = {Modifier.PROTECTED, Modifier.ABSTRACT, Modifier.STATIC, Modifier.FINAL};
        private static final int RESTRICTIONS = Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.FINAL;

        Line {
            modifiers &= RESTRICTIONS | Modifier.STATIC;
        }

        static Line parse(String text) {
            Matcher form = FORM.matcher(text);
            form.find();
            int modifiers = 0;
            for (int i = 0; i < IN_FORM.length; i++) {
                modifiers |= form.group(i + 1) == null ? 0 : IN_FORM[i];
            }
            return new Line(modifiers, form.group(IN_FORM.length + 1));
        }

        /** A restriction may be lifted, and none added. */
        boolean keeps(Line released) {
            return Modifier.isStatic(modifiers) == Modifier.isStatic(released.modifiers)
                    && (modifiers & RESTRICTIONS & ~released.modifiers) == 0;
        }

        /** A subtype may implement variable arguments with an array. */
        String toImplement() {
            return signature.replace("...", "[]");
        }

        boolean isType() {
            return signature.matches("(class|interface)(<.*)?");
        }

        @Override
        public String toString() {
            return (Modifier.toString(modifiers) + " " + signature).strip();
        }
    }

    private final Class<?> type;
    private final TypeNames names;
    private final boolean extendable;
    /** By signature, with all that is inherited. */
    private final Map<String, Line> offered = new HashMap<>();
    /** Without what the listing of a supertype has. */
    private final List<Line> own = new ArrayList<>();

    TypeApi(Class<?> type) {
        this.type = type;
        this.names = new TypeNames(type);
        this.extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
        int modifiers = type.getModifiers() & ~Modifier.ABSTRACT;
        String kind = type.isInterface() ? "interface" : "class";
        offer(
                new Line(
                        extendable ? modifiers | abstractClass() : modifiers | Modifier.FINAL,
                        kind + names.declaring(type.getTypeParameters())),
                true);
        offerSupertypesOf(type, true);
        offerMembers();
    }

    List<String> lines() {
        return own.stream().map(Line::toString).toList();
    }

    List<String> breaks(Set<String> releasedLines) {
        List<Line> released = releasedLines.stream().map(Line::parse).toList();
        List<String> breaks = new ArrayList<>();
        boolean wasExtendable = released.stream().anyMatch(line -> line.isType() && !Modifier.isFinal(line.modifiers));
        for (Line was : released) {
            Line now = find(was.signature);
            if (now == null) {
                breaks.add("lost " + was);
            } else if (!now.keeps(wasExtendable || !was.signature.contains("(") ? was : unoverridable(was))) {
                breaks.add(was + " became " + now);
            }
        }
        if (wasExtendable) {
            Set<String> known = released.stream().map(Line::toImplement).collect(Collectors.toSet());
            offered.values().stream()
                    .filter(now -> Modifier.isAbstract(now.modifiers) && !known.contains(now.toImplement()))
                    .forEach(now -> breaks.add("subtypes lack the new " + now));
        }
        return breaks;
    }

    /** A type that other packages could not name may since have been renamed, or made public. */
    private Line find(String signature) {
        if (offered.containsKey(signature)) {
            return offered.get(signature);
        }
        String anyType = Pattern.quote(signature).replace(TypeNames.HIDDEN, "\\E[\\w.$]+\\Q");
        return offered.values().stream()
                .filter(line -> line.signature.matches(anyType))
                .findFirst()
                .orElse(null);
    }

    /** Nobody can have overridden a method of a final type, so it may as well be final or abstract. */
    private static Line unoverridable(Line method) {
        return new Line(method.modifiers | Modifier.FINAL | Modifier.ABSTRACT, method.signature);
    }

    private int abstractClass() {
        return type.isInterface() ? 0 : type.getModifiers() & Modifier.ABSTRACT;
    }

    private void offer(Line line, boolean isOwn) {
        if (offered.putIfAbsent(line.signature, line) == null && isOwn) {
            own.add(line);
        }
    }

    private void offerSupertypesOf(Class<?> subtype, boolean nearest) {
        TypeNames.directSupertypes(subtype).forEach(supertype -> {
            offer(
                    new Line(0, "extends " + names.of(supertype)),
                    nearest && isVisible(raw(supertype)) && supertype != Object.class);
            offerSupertypesOf(raw(supertype), nearest && !isVisible(raw(supertype)));
        });
    }

    private void offerMembers() {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isOffered(constructor)) {
                offer(constructor, constructor.getModifiers(), "new", "", true);
            }
        }
        Set<String> implemented = new HashSet<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            Stream.of(each.getDeclaredFields()).forEach(this::offer);
            for (Method method : each.getDeclaredMethods()) {
                offer(method, implemented.contains(erasure(method)));
            }
            Stream.of(each.getDeclaredMethods())
                    .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                    .forEach(method -> implemented.add(erasure(method)));
        }
        // These add what comes from interfaces.
        Stream.of(type.getFields()).forEach(this::offer);
        Stream.of(type.getMethods()).forEach(method -> offer(method, implemented.contains(erasure(method))));
    }

    private void offer(Field field) {
        if (isOffered(field)) {
            String signature = field.getName() + ": " + names.ofMember(field.getGenericType(), field.getType());
            offer(new Line(field.getModifiers(), signature), isOwn(field));
        }
    }

    private void offer(Method method, boolean implemented) {
        int modifiers = implemented ? method.getModifiers() & ~Modifier.ABSTRACT : method.getModifiers();
        boolean leftToSubtypes = extendable && Modifier.isAbstract(modifiers);
        if ((isOffered(method) || leftToSubtypes) && !isOfEveryObject(method)) {
            String result = ": " + names.ofMember(method.getGenericReturnType(), method.getReturnType());
            offer(method, modifiers, method.getName(), result, isOwn(method) || leftToSubtypes);
        }
    }

    private void offer(Executable member, int modifiers, String name, String result, boolean isOwn) {
        List<String> parameters = Stream.of(member.getParameters())
                .map(parameter -> names.ofMember(parameter.getParameterizedType(), parameter.getType()))
                .toList();
        String head = name + names.declaring(member.getTypeParameters()) + "(" + String.join(", ", parameters);
        String tail = ")" + result + checkedExceptions(member);
        // Variable arguments also serve those who passed an array.
        offer(new Line(modifiers, head + tail), isOwn && !member.isVarArgs());
        if (member.isVarArgs()) {
            offer(new Line(modifiers, head.substring(0, head.length() - "[]".length()) + "..." + tail), isOwn);
        }
    }

    private String checkedExceptions(Executable member) {
        return Stream.of(member.getGenericExceptionTypes())
                .filter(TypeApi::isChecked)
                .map(thrown -> " throws " + names.of(thrown))
                .sorted()
                .collect(Collectors.joining());
    }

    private static boolean isChecked(Type thrown) {
        return !(thrown instanceof Class<?> plain
                && (RuntimeException.class.isAssignableFrom(plain) || Error.class.isAssignableFrom(plain)));
    }

    private boolean isOffered(Member member) {
        return !member.isSynthetic()
                && !isInternal((AnnotatedElement) member)
                && (extendable ? isVisible(member.getModifiers()) : Modifier.isPublic(member.getModifiers()));
    }

    /** By its own mark, or else by that of the type or the package around it. */
    static boolean isInternal(AnnotatedElement element) {
        API mark = element.getDeclaredAnnotation(API.class);
        if (mark == null && element instanceof Class<?> type) {
            return isInternal(type.getEnclosingClass() == null ? type.getPackage() : type.getEnclosingClass());
        }
        return mark != null && mark.status() == API.Status.INTERNAL;
    }

    private boolean isOwn(Member member) {
        return member.getDeclaringClass() == type || !isVisible(member.getDeclaringClass());
    }

    private static boolean isOfEveryObject(Method method) {
        return Stream.of(Object.class.getMethods()).anyMatch(its -> erasure(its).equals(erasure(method)));
    }

    private static String erasure(Method method) {
        return method.getName() + Arrays.toString(method.getParameterTypes());
    }
}
