import { keyOf, lastName } from '../../syntax/names';
import { type CallNode, type Node, unwrap } from '../../syntax/nodes';
import { evaluateType } from '../../types/evaluate-type';
import { callAll } from '../calls';
import { asTyped } from '../declared-types';
import { evaluate } from '../evaluate';
import { limited } from '../limits';
import { mapEntries } from '../properties';
import { type Env, isOpaque, type Lazy, list, unknown, type Values } from '../value';

// What RxJS emits is known only as a type: which values arrive is up to the running app.

const PASSING =
  /^(tap|filter|take\w*|skip\w*|first|last|share\w*|finalize|delay\w*|distinct\w*|(debounce|throttle|audit)Time|retry|timeout|catchError)$/;
const FLATTENING = /^(switch|concat|merge|exhaust)Map$/;
const TYPED_SOURCES = /^(get|post|put|patch|select|\w*Subject|EventEmitter|Observable)$/;

/** What observables emit. */
export function emittedBy(streams: Values): Values {
  return streams.flatMap((stream) => {
    const emits = [stream, ...asTyped([stream])].filter(isOpaque).find((it) => it.emits)?.emits;
    return emits ? limited(stream.at, emits) : [unknown(stream.at)];
  });
}

function afterOperators(source: Node, operators: Node[], env: Env): Values {
  const operator = operators.at(-1);
  if (!operator) return emittedBy(evaluate(source, env));
  const before = (): Values =>
    limited(operator, () => afterOperators(source, operators.slice(0, -1), env));
  if (operator.type !== 'CallExpression') return [unknown(operator)];
  const name = lastName(operator.callee);
  if (PASSING.test(name)) return before();
  const [project] = operator.arguments;
  if (!project || (name !== 'map' && !FLATTENING.test(name))) return [unknown(operator)];
  const args = list(operator, [before], () => [unknown(operator)]);
  const results = callAll(evaluate(project, env), args, operator);
  return name === 'map' ? results : emittedBy(results);
}

/** `forkJoin` and `combineLatest` emit a list or an object like the one that they are given. */
function joined(streams: Values): Values {
  return streams.map((it) => {
    const emitted = (get: Lazy) => () => emittedBy(get());
    if (it.kind === 'list' && !it.rest) return list(it.at, it.items.map(emitted));
    return it.kind === 'object' ? mapEntries(it, emittedBy) : unknown(it.at);
  });
}

function receiverOf({ callee }: CallNode, method: string): Node | undefined {
  const access = unwrap(callee);
  return access.type === 'MemberExpression' && keyOf(access) === method ? access.object : undefined;
}

/** What a call's result emits, if the call makes an observable. */
export function streamFrom(call: CallNode, env: Env): Lazy | undefined {
  const source = receiverOf(call, 'pipe') ?? receiverOf(call, 'asObservable');
  if (source) return () => afterOperators(source, call.arguments, env);
  const name = lastName(call.callee);
  const type = call.typeArguments?.params[0];
  if (type && TYPED_SOURCES.test(name)) return () => evaluateType(type, env);
  const [first] = call.arguments;
  if (!first) return undefined;
  if (name === 'forkJoin' || name === 'combineLatest') return () => joined(evaluate(first, env));
  // A promise is read as the value that it resolves to.
  const isPromise = (it: Values[number]): boolean => it.kind !== 'list';
  if (name === 'from') return () => evaluate(first, env).filter(isPromise);
  return name === 'of' ? () => evaluate(first, env) : undefined;
}

/** What `subscribe`, or an operator in a `pipe`, passes to its callback. */
export function emittedTo(callback: Node, env: Env): Lazy | undefined {
  const { parent } = callback;
  const argument =
    parent?.type === 'Property' && keyOf(parent) === 'next' ? parent.parent! : callback;
  const call = argument.parent;
  if (call?.type !== 'CallExpression' || call.arguments[0] !== argument) return undefined;
  const subscribed = receiverOf(call, 'subscribe');
  if (subscribed) return () => emittedBy(evaluate(subscribed, env));
  const pipe = call.parent;
  const source = pipe?.type === 'CallExpression' && receiverOf(pipe, 'pipe');
  if (!source || !/^(tap|filter|map|\w+Map)$/.test(lastName(call.callee))) return undefined;
  return () => afterOperators(source, pipe.arguments.slice(0, pipe.arguments.indexOf(call)), env);
}
