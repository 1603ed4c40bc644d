package groundswell.app.released;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes types as the users of one class see them. Type variables are numbered, since their names do not matter. */
final class TypeNames {
    /** Stands for a type that other packages cannot name. */
    static final String HIDDEN = "(hidden)";

    private final Set<String> implied;
    private final Map<Type, Type> inherited = new HashMap<>();

    TypeNames(Class<?> owner) {
        implied = Set.of("java.lang", "java.util", owner.getPackageName());
        bindSupertypesOf(owner);
    }

    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static Stream<Type> directSupertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(Objects::nonNull);
    }

    static Class<?> raw(Type supertype) {
        return (Class<?>) (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
    }

    /** A member's own type. Compiled callers link to the erasure of a superclass's variable, whatever it stands for. */
    String ofMember(Type type, Class<?> erasure) {
        return type instanceof TypeVariable<?> && inherited.containsKey(type)
                ? of(type) + " as " + of(erasure)
                : of(type);
    }

    String of(Type type) {
        if (type instanceof Class<?> plain) {
            return ofClass(plain);
        }
        if (type instanceof ParameterizedType generic) {
            return of(generic.getRawType()) + "<" + joined(generic.getActualTypeArguments(), ", ") + ">";
        }
        if (type instanceof GenericArrayType array) {
            return of(array.getGenericComponentType()) + "[]";
        }
        if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + joined(wildcard.getLowerBounds(), " & ")
                    : "?" + bounds(wildcard.getUpperBounds());
        }
        if (inherited.containsKey(type)) {
            return of(inherited.get(type));
        }
        TypeVariable<?> variable = (TypeVariable<?>) type;
        int index =
                List.of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable);
        return (variable.getGenericDeclaration() instanceof Class<?> ? "T" : "M") + (index + 1);
    }

    String declaring(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> of(variable) + bounds(variable.getBounds()))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private String ofClass(Class<?> type) {
        if (type.isArray()) {
            return ofClass(type.getComponentType()) + "[]";
        }
        if (!isVisible(type)) {
            return HIDDEN;
        }
        return !type.isPrimitive() && implied.contains(type.getPackageName())
                ? type.getName().substring(type.getPackageName().length() + 1)
                : type.getName();
    }

    private String bounds(Type[] upper) {
        return upper[0] == Object.class ? "" : " extends " + joined(upper, " & ");
    }

    private String joined(Type[] types, String separator) {
        return Stream.of(types).map(this::of).collect(Collectors.joining(separator));
    }

    private void bindSupertypesOf(Class<?> type) {
        directSupertypes(type).forEach(supertype -> {
            if (supertype instanceof ParameterizedType generic) {
                TypeVariable<?>[] variables = raw(generic).getTypeParameters();
                for (int i = 0; i < variables.length; i++) {
                    inherited.put(variables[i], generic.getActualTypeArguments()[i]);
                }
            }
            bindSupertypesOf(raw(supertype));
        });
    }
}
