import { dottedPath, keyOf } from '../../syntax/names';
import type { Node, NodeOf } from '../../syntax/nodes';
import { decoratorCall, optionOf, textOf } from '../../templates/decorators';
import type { Field } from '../classes';
import { evaluate } from '../evaluate';
import { withFallback } from '../operators';
import { argumentsOf } from '../parameters';
import { property } from '../properties';
import {
  changeable,
  type ClassValue,
  type Env,
  isAbsent,
  literal,
  unknown,
  type Values,
} from '../value';
import { stateOf } from './frameworks';

function initializer({ value }: Field, callee: RegExp): NodeOf<'CallExpression'> | undefined {
  return value?.type === 'CallExpression' && callee.test(dottedPath(value.callee))
    ? value
    : undefined;
}

/** An Angular input is to its component what a prop is to React's: a key of the first argument. */
export function inputOf(
  { at, env }: ClassValue,
  field: Field,
  key: string,
  uses: Node[],
): Values | undefined {
  const given = (name: string, fallback: Node | null | undefined): Values => {
    const attributes = property(argumentsOf(at, field.key, env), '0', field.key);
    return withFallback(property(attributes, name, field.key), isAbsent, () =>
      fallback ? evaluate(fallback, env) : [literal(undefined, field)],
    );
  };
  const decorator = decoratorCall(field, /^Input$/);
  if (decorator) {
    const [options] = decorator.arguments;
    return given(textOf(options) ?? textOf(optionOf(options, 'alias')) ?? key, field.value);
  }
  const call = initializer(field, /^(input|model)(\.required)?$/);
  if (!call) return undefined;
  const isRequired = call.callee.type === 'MemberExpression';
  const name = textOf(optionOf(call.arguments[isRequired ? 0 : 1], 'alias')) ?? key;
  const first = isRequired ? undefined : call.arguments[0];
  const get = (): Values => {
    const written = writtenAt(uses, env);
    const values = given(name, first);
    const all = written.length ? changeable([...values, ...written]) : values;
    return stateOf(all, first ? evaluate(first, env) : [], call);
  };
  return [{ kind: 'getter', at: field, get }];
}

/** What a class sets a writable signal to. */
function writtenAt(uses: Node[], env: Env): Values {
  return uses.flatMap(({ parent: access }) => {
    if (access?.type === 'AssignmentExpression') return unknown(access);
    const write = access?.parent;
    if (access?.type !== 'MemberExpression' || write?.type !== 'CallExpression') return [];
    if (keyOf(access) === 'update') return unknown(write);
    return keyOf(access) === 'set' ? write.arguments.flatMap((it) => evaluate(it, env)) : [];
  });
}

/** A writable signal holds its first value, and whatever its class sets it to. */
export function signalOf(field: Field, uses: Node[], env: Env): Values | undefined {
  const call = initializer(field, /^signal$/);
  if (!call) return undefined;
  const get = (): Values => {
    const first = call.arguments.slice(0, 1).flatMap((it) => evaluate(it, env));
    return stateOf(changeable([...first, ...writtenAt(uses, env)]), first, call);
  };
  return [{ kind: 'getter', at: field, get }];
}
