import type { NodeOf } from '../syntax/nodes';
import { acyclic } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf, keysOf, property } from '../values/properties';
import { type Env, isAbsent, literal, unknown, type Value, type Values } from '../values/value';
import { evaluateType } from './evaluate-type';
import { bindParameter, typeParameterAt } from './generics';
import { allowsAll } from './object-types';

/** Undefined where too little is known of the types to tell. */
type Answer = boolean | undefined;

/** The answer for several, where one `decisive` answer settles it. */
function combine<T>(items: readonly T[], decisive: boolean, ask: (it: T) => Answer): Answer {
  let answer: Answer = !decisive;
  for (const item of items) {
    const own = ask(item);
    if (own === decisive) return decisive;
    if (own === undefined) answer = undefined;
  }
  return answer;
}

function fitsMembers(value: Value, target: Value): Answer {
  const { places, others } = keysOf([target]);
  const answer = combine([...places], false, ([key, at]) => {
    // The answer travels as a literal, so that recursive types meet the evaluator's limits.
    const [result] = acyclic(at, () => [
      literal(isAssignable(property([value], key, at), property([target], key, at)), at),
    ]);
    return result?.kind === 'literal' ? (result.value as Answer) : undefined;
  });
  return answer && others.length ? undefined : answer;
}

function fits(value: Value, target: Value): Answer {
  if (allowsAll(target)) return true;
  const isKnown = (it: Value): boolean => !!typeOf(it) || isAbsent(it);
  if (!isKnown(value) || !isKnown(target)) return undefined;
  if (typeOf(value) !== typeOf(target)) return false;
  switch (target.kind) {
    case 'literal':
      return value.kind === 'literal' && value.value === target.value;
    case 'object':
      return value.kind === 'object' ? fitsMembers(value, target) : undefined;
    case 'list':
      return combine(elementsOf([value]), false, (item) =>
        item.kind === 'list' ? undefined : isAssignable([item], elementsOf([target])),
      );
    default:
      return target.kind === 'unknown' && target.at.type !== 'TSTemplateLiteralType'
        ? true
        : undefined;
  }
}

/** Whether one type `extends` another. */
export function isAssignable(type: Values, target: Values): Answer {
  return combine(type, false, (value) => combine(target, true, (it) => fits(value, it)));
}

export function conditionalType(node: NodeOf<'TSConditionalType'>, env: Env): Values {
  function branch(checked: Values, frame: Env): Values {
    const answer = isAssignable(checked, evaluateType(node.extendsType, frame));
    if (answer === undefined) return [unknown(node)];
    return evaluateType(answer ? node.trueType : node.falseType, frame);
  }
  const checked = evaluateType(node.checkType, env);
  const parameter = typeParameterAt(node.checkType);
  // Over a bare type parameter, each member of a union is tested by itself.
  return parameter
    ? checked.flatMap((it) => branch([it], bindParameter(parameter, [it], env)))
    : branch(checked, env);
}
