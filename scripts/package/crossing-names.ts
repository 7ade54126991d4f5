// Types are structural, so a type of ours can describe somebody else's object, and ours can be read through theirs.
import ts from 'typescript';

const { Any, Unknown, NonPrimitive, Object: Plain, Intersection } = ts.TypeFlags;
const HOLDS_PROPERTIES = Any | Unknown | NonPrimitive | Plain | Intersection;

/**
 * The names of the properties that cross between own types and others' where one of `nodes` is assigned, passed,
 * returned or cast. `isOwn` judges the declaration of a property.
 */
export function crossingNames(
  nodes: ts.Node[],
  checker: ts.TypeChecker,
  isOwn: (declaration: ts.Node) => boolean,
): Set<string> {
  const names = new Set<string>();
  const seen = new Map<ts.Type, Set<ts.Type>>();
  const owns = (property: ts.Symbol): boolean =>
    checker.getRootSymbols(property).every(({ declarations }) => declarations?.every(isOwn));
  const partsOf = (type: ts.Type): ts.Type[] => {
    const value = checker.getBaseConstraintOfType(type) ?? type;
    return (value.isUnion() ? value.types : [value]).filter(({ flags }) => flags & HOLDS_PROPERTIES);
  };

  const follow = (from: ts.Type, to: ts.Type): void => {
    const parts = partsOf(to);
    for (const source of partsOf(from)) {
      const compared = seen.get(source) ?? new Set([source]);
      const fitting = parts.filter((part) => checker.isTypeAssignableTo(source, part));
      seen.set(source, compared);
      // In a cast, none may fit.
      for (const target of fitting.length ? fitting : parts) {
        if (compared.has(target)) continue;
        compared.add(target);
        compare(source, target);
      }
    }
  };

  const compare = (source: ts.Type, target: ts.Type): void => {
    const [given, wanted] = [source, target].map((type) => argumentsOf(type, checker));
    if (given.length && source.symbol === target.symbol)
      return given.forEach((argument, index) => wanted[index] && follow(argument, wanted[index]));

    const isLiteral = !!((source as ts.ObjectType).objectFlags & ts.ObjectFlags.ObjectLiteral);
    const isOwnSource = isLiteral || source.getProperties().some(owns);
    for (const property of target.getProperties()) {
      const counterpart = source.getProperty(property.name);
      // Somebody else's object may have what its type does not list.
      const crosses = counterpart ? owns(property) !== owns(counterpart) : owns(property) && !isOwnSource;
      if (crosses) names.add(property.name);
      if (counterpart && (owns(property) || owns(counterpart)))
        follow(checker.getTypeOfSymbol(counterpart), checker.getTypeOfSymbol(property));
    }

    const [[called], [expected]] = [source, target].map((type) => type.getCallSignatures());
    if (!called || !expected) return;
    follow(called.getReturnType(), expected.getReturnType());
    called.parameters.forEach((parameter, index) =>
      follow(expected.getTypeParameterAtPosition(index), checker.getTypeOfSymbol(parameter)),
    );
  };

  for (const node of nodes) {
    // The operand of a cast has the cast's type as its context.
    const target = ts.isExpression(node) && checker.getContextualType(node);
    // A destructuring pattern is no type of anybody's, and `new Map()` holds nothing yet.
    const isEmpty = ts.isNewExpression(node) && /^new (Weak)?(Map|Set)\(\)$/.test(node.getText());
    if (target && !target.pattern && !isEmpty) follow(checker.getTypeAtLocation(node), target);
  }
  return names;
}

function argumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return type.aliasTypeArguments ?? (isReference ? checker.getTypeArguments(type as ts.TypeReference) : []);
}
