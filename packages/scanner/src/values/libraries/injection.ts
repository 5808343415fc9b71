import { lastName, nameOf } from '../../syntax/names';
import { annotationOf, type Node, type NodeOf, outermost } from '../../syntax/nodes';
import { sourceOf } from '../../syntax/source';
import { decoratorCall } from '../../templates/decorators';
import { evaluateType } from '../../types/evaluate-type';
import { asDeclared, typed } from '../declared-types';
import { evaluate } from '../evaluate';
import { acyclic } from '../limits';
import { objectFrom } from '../literals';
import { property } from '../properties';
import { object, unknown, type Values } from '../value';

/** The key under which a React context holds its value. No code can name it. */
const PROVIDED = '\0provided';

/** What Angular gives for a token: a class's instance, or else what the token's type says. */
export function injected(tokens: Values): Values {
  return asDeclared(tokens).map((it) => {
    if (it.kind === 'class') return { ...it, kind: 'instance' };
    return it.kind === 'object' ? unknown(it.at, { declared: () => [it] }) : it;
  });
}

/** What a parameter of a decorated class's constructor is given. */
export function injectedInto(parameter: Node): Values {
  const name = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  const decorator = decoratorCall(parameter, /^Inject$/) ?? decoratorCall(name, /^Inject$/);
  const token = decorator?.arguments[0];
  const type = annotationOf(name);
  const byToken = token ? evaluate(token, undefined) : [];
  const services = [...injected(byToken), ...(type ? evaluateType(type) : [])].filter(
    (it) => it.kind === 'instance' || it.kind === 'external',
  );
  return services.length ? services : [unknown(name)];
}

/** The result of `createContext`: it holds its default, and what each provider passes. */
export function contextFrom(call: NodeOf<'CallExpression'>, fallback: () => Values): Values {
  const get = (): Values =>
    acyclic(call, () => {
      const provided = providersOf(call).flatMap((it) =>
        property([objectFrom(it, it.attributes, undefined)], 'value', it),
      );
      const values = provided.length ? provided : [...fallback(), unknown(call)];
      return typed(values, call.typeArguments?.params[0]);
    });
  return [object(call, [{ key: PROVIDED, at: call, get }])];
}

export function contextValue(contexts: Values, at: Node): Values {
  return property(contexts, PROVIDED, at);
}

function providersOf(call: Node): NodeOf<'JSXOpeningElement'>[] {
  const declarator = outermost(call).parent;
  const name = declarator?.type === 'VariableDeclarator' && nameOf(declarator.id);
  if (!name) return [];
  return sourceOf(call)
    .codebase.occurrences(name)
    .flatMap((word) => {
      const isMember =
        word.parent?.type === 'JSXMemberExpression' && lastName(word.parent) === 'Provider';
      const element = isMember ? word.parent!.parent : word.parent;
      if (element?.type !== 'JSXOpeningElement') return [];
      return evaluate(word, undefined).some((it) => it.at === call) ? element : [];
    });
}
