package groundswell.app.released;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds the error names that sources raise, with their exit codes. It follows the name of each {@code Refusal} and
 * {@code Failure} back to a literal, so a name that is only compared, worded or mentioned does not count. It
 * follows constructors, static methods and the methods of one file, and no call on another object.
 */
final class RaisedErrors {
    private static final Pattern KEY = Pattern.compile("([A-Z][a-z]\\w*)(\\..*)?");

    private record Call(TreePath place, List<? extends ExpressionTree> arguments) {}

    /** The callee is {@code Type} for a constructor, and {@code OutermostType.method} for a method. */
    private record NameParameter(String callee, int index, int exitCode) {}

    private final Map<String, List<Call>> calls = new HashMap<>();
    private final Set<NameParameter> followed = new HashSet<>();
    private final Listing raised = new Listing();

    private RaisedErrors() {}

    static Listing in(List<Path> sources) throws IOException {
        RaisedErrors errors = new RaisedErrors();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            task.parse().forEach(unit -> errors.new CallFinder().scan(unit, null));
        }
        List.of("Refusal", "Sentences.refusal").forEach(callee -> errors.follow(new NameParameter(callee, 0, 2)));
        List.of("Failure", "Sentences.failure").forEach(callee -> errors.follow(new NameParameter(callee, 0, 1)));
        return errors.raised;
    }

    private void follow(NameParameter parameter) {
        // A Refusal hands its name on to Failure, and keeps its own exit code.
        boolean refusalAsFailure = parameter.callee().equals("Refusal") && parameter.exitCode() != 2;
        if (refusalAsFailure || !followed.add(parameter)) {
            return;
        }
        for (Call call : calls.getOrDefault(parameter.callee(), List.of())) {
            if (parameter.index() < call.arguments().size()) {
                trace(call.arguments().get(parameter.index()), call.place(), parameter.exitCode());
            }
        }
    }

    private void trace(Tree name, TreePath place, int exitCode) {
        if (name instanceof LiteralTree literal) {
            Matcher key = KEY.matcher(String.valueOf(literal.getValue()));
            if (key.matches()) {
                raised.add("exit code " + exitCode, List.of(key.group(1)));
            }
        } else if (name instanceof ParenthesizedTree inner) {
            trace(inner.getExpression(), place, exitCode);
        } else if (name instanceof BinaryTree joined) {
            trace(joined.getLeftOperand(), place, exitCode);
        } else if (name instanceof ConditionalExpressionTree choice) {
            trace(choice.getTrueExpression(), place, exitCode);
            trace(choice.getFalseExpression(), place, exitCode);
        } else if (name instanceof SwitchExpressionTree choice) {
            choice.getCases().forEach(each -> trace(each.getBody(), place, exitCode));
        } else if (name instanceof IdentifierTree variable) {
            traceVariable(variable.toString(), place, exitCode);
        } else if (name instanceof MethodInvocationTree accessor) {
            for (Tree around : place) {
                if (around instanceof ClassTree type) {
                    traceComponent(type, simpleName(accessor.getMethodSelect()), exitCode);
                    type.getMembers().stream()
                            .filter(ClassTree.class::isInstance)
                            .forEach(nested -> traceComponent(
                                    (ClassTree) nested, simpleName(accessor.getMethodSelect()), exitCode));
                }
            }
        }
    }

    /** To the labels of a case that switches on it, or else to a parameter or the value that it is declared with. */
    private void traceVariable(String variable, TreePath place, int exitCode) {
        for (TreePath around = place; around.getParentPath() != null; around = around.getParentPath()) {
            Tree tree = around.getLeaf();
            if (tree instanceof CaseTree branch
                    && around.getParentPath().getLeaf() instanceof SwitchExpressionTree choice
                    && choice.getExpression().toString().equals("(" + variable + ")")) {
                branch.getExpressions().forEach(label -> trace(label, place, exitCode));
                return;
            }
            List<? extends Tree> declarations = declarationsOf(tree);
            for (int i = 0; i < declarations.size(); i++) {
                if (declarations.get(i) instanceof VariableTree declared
                        && declared.getName().contentEquals(variable)) {
                    if (tree instanceof MethodTree method) {
                        String callee = method.getReturnType() == null
                                ? enclosingClass(around).getSimpleName().toString()
                                : outermostType(around) + "." + method.getName();
                        follow(new NameParameter(callee, i, exitCode));
                    } else {
                        trace(declared.getInitializer(), around, exitCode);
                    }
                    return;
                }
            }
        }
    }

    private void traceComponent(ClassTree type, String component, int exitCode) {
        for (int i = 0; i < type.getMembers().size(); i++) {
            if (type.getKind() == Tree.Kind.RECORD
                    && type.getMembers().get(i) instanceof VariableTree field
                    && field.getName().contentEquals(component)) {
                follow(new NameParameter(type.getSimpleName().toString(), i, exitCode));
            }
        }
    }

    private static List<? extends Tree> declarationsOf(Tree scope) {
        if (scope instanceof MethodTree method) {
            return method.getParameters();
        }
        if (scope instanceof ClassTree type) {
            return type.getMembers();
        }
        return scope instanceof BlockTree block ? block.getStatements() : List.of();
    }

    private static ClassTree enclosingClass(TreePath place) {
        return place.getLeaf() instanceof ClassTree type ? type : enclosingClass(place.getParentPath());
    }

    private static String outermostType(TreePath place) {
        return ((ClassTree) place.getCompilationUnit().getTypeDecls().get(0))
                .getSimpleName()
                .toString();
    }

    private static String simpleName(Tree name) {
        return name instanceof MemberSelectTree selected
                ? selected.getIdentifier().toString()
                : String.valueOf(name);
    }

    private final class CallFinder extends TreePathScanner<Void, Void> {
        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            String name = simpleName(call.getMethodSelect());
            String callee = switch (name) {
                case "super" -> simpleName(enclosingClass(getCurrentPath()).getExtendsClause());
                case "this" -> enclosingClass(getCurrentPath()).getSimpleName().toString();
                default -> owner(call.getMethodSelect(), name) + "." + name;
            };
            note(callee, call.getArguments());
            return super.visitMethodInvocation(call, null);
        }

        @Override
        public Void visitNewClass(NewClassTree call, Void unused) {
            note(simpleName(call.getIdentifier()), call.getArguments());
            return super.visitNewClass(call, null);
        }

        private String owner(Tree method, String name) {
            if (method instanceof MemberSelectTree selected) {
                return simpleName(selected.getExpression());
            }
            return getCurrentPath().getCompilationUnit().getImports().stream()
                    .map(imported -> (MemberSelectTree) imported.getQualifiedIdentifier())
                    .filter(imported -> imported.getIdentifier().contentEquals(name))
                    .map(imported -> simpleName(imported.getExpression()))
                    .findFirst()
                    .orElseGet(() -> outermostType(getCurrentPath()));
        }

        private void note(String callee, List<? extends ExpressionTree> arguments) {
            calls.computeIfAbsent(callee, any -> new ArrayList<>()).add(new Call(getCurrentPath(), arguments));
        }
    }
}
