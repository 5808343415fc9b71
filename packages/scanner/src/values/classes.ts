import type { MethodDefinition } from 'oxc-parser';
import { groupBy } from '../groups';
import { memoize, memoizeNode } from '../memoize';
import { keyOf, lastName, nameOf } from '../syntax/names';
import {
  ancestorsOf,
  annotationOf,
  type ClassNode,
  contains,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
} from '../syntax/nodes';
import { bindingsIn, findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { decoratorCall } from '../templates/decorators';
import { callAll } from './calls';
import { afterChanges } from './changes';
import { declaredAs, isDefinite, typed, typedAs } from './declared-types';
import { evaluate } from './evaluate';
import { changesAt } from './find-changes';
import { inputOf, signalOf } from './libraries/inputs';
import { propTypesOf } from './libraries/prop-types';
import { acyclic } from './limits';
import { argumentsOf } from './parameters';
import { property } from './properties';
import {
  changeable,
  type ClassValue,
  type Env,
  list,
  literal,
  unknown,
  type Values,
} from './value';
import { declared } from './variables';

export type Field = NodeOf<
  'PropertyDefinition' | 'AccessorProperty' | 'TSAbstractPropertyDefinition'
>;

const isMethod = (it: Node): it is MethodDefinition => it.type === 'MethodDefinition';

/** What `this`, or `super`, means at a node. */
export function thisAt(node: Node, env: Env, isSuper = false): Values {
  const component = sourceOf(node).template?.component;
  if (component) return [{ kind: 'instance', at: component, env }];
  for (const ancestor of ancestorsOf(node)) {
    const holder = ancestor.parent;
    if (holder?.type === 'ClassBody') {
      const isStatic = ancestor.type === 'StaticBlock' || (ancestor as Field).static;
      const self: ClassValue = {
        kind: isStatic ? 'class' : 'instance',
        at: holder.parent as ClassNode,
        env,
      };
      return isSuper ? parentsOf(self) : [self];
    }
    if (!isFunction(ancestor) || ancestor.type === 'ArrowFunctionExpression') continue;
    if (holder?.type === 'Property') return evaluate(holder.parent!, env);
    if (holder?.type !== 'MethodDefinition') break;
  }
  return [unknown(node)];
}

export function parentsOf({ at, kind, env }: ClassValue): Values {
  if (!at.superClass) return [];
  return evaluate(at.superClass, env).map((it) => (it.kind === 'class' ? { ...it, kind } : it));
}

export function constructorOf(owner: ClassNode): FunctionNode | undefined {
  return owner.body.body.filter(isMethod).find((it) => it.kind === 'constructor' && it.value.body)
    ?.value as FunctionNode | undefined;
}

/** The places in a class, and in its template, that say `this.key`. */
const usesOfField = (owner: ClassNode, key: string): Node[] => usesIn(owner)(key);
const usesIn = memoizeNode((owner: ClassNode) => memoize((key: string) => findUses(owner, key)));

function findUses(owner: ClassNode, key: string): Node[] {
  return sourceOf(owner)
    .codebase.occurrencesNear(owner, key)
    .flatMap((word) => {
      const access = word.parent!;
      const isTemplate = !!sourceOf(word).template;
      if (access.type === 'MemberExpression' && access.property === word) {
        const isOwn =
          access.object.type === 'ThisExpression' || nameOf(access.object) === owner.id?.name;
        return isOwn && (isTemplate || contains(owner, word)) ? access : [];
      }
      return isTemplate && !findBinding(word, key, 'value') ? word : [];
    });
}

const membersOf = memoizeNode((owner: ClassNode) =>
  groupBy<string | undefined, Node>(owner.body.body, keyOf),
);

/** What a method, getter or field may be; undefined if the class has no such member. */
export function classMember(owner: ClassValue, key: string): Values | undefined {
  const { at, env, kind } = owner;
  const members = (membersOf(at).get(key) ?? []).filter(
    (it) => !!(it as Field).static === (kind === 'class'),
  );
  const method = members.filter(isMethod).find((it) => it.kind !== 'set' && it.value.body);
  if (method) {
    const values = evaluate(method.value, env);
    return method.kind === 'get' ? callAll(values, list(method, []), method) : values;
  }
  const field = members.find((it): it is Field => /Property/.test(it.type));
  if (field) return acyclic(field, () => fieldValues(owner, field, key), 1);

  const parameter = constructorOf(at)
    ?.params.filter((it) => it.type === 'TSParameterProperty')
    .flatMap(bindingsIn)
    .find((it) => it.name === key);
  if (parameter) return declared(parameter, env);
  const inherited = acyclic(at.body, () =>
    parentsOf(owner).flatMap((it) =>
      it.kind === 'class' || it.kind === 'instance' ? (classMember(it, key) ?? []) : [],
    ),
  );
  if (inherited.length) return inherited;
  if (key === 'props' && at.superClass) {
    const props = property(argumentsOf(at, at.superClass, env), '0', at);
    const checked = propTypesOf(at);
    return checked
      ? declaredAs(props, checked)
      : typed(props, at.superTypeArguments?.params[0], env);
  }
  // JavaScript need not declare a field: `this.key = value` will do.
  const assigned = acyclic(at, () => afterChanges([], changesAt(usesOfField(at, key), env)));
  return assigned.length ? changeable(assigned) : undefined;
}

function fieldValues(owner: ClassValue, field: Field, key: string): Values {
  const { at, env } = owner;
  const { value } = field;
  // A service that is injected never changes, and saying so spares the parsing of a template.
  const isService = value?.type === 'CallExpression' && lastName(value.callee) === 'inject';
  if (isFunction(value) || isService) return typed(evaluate(value!, env), annotationOf(field), env);

  const uses = usesOfField(at, key);
  const changes = changesAt(uses, env);
  const initial = (): Values => {
    if (value) return evaluate(value, env);
    // With no assignment in its class, a field is set by something that we cannot see.
    if (!changes.some((it) => it.value))
      return typed([unknown(field.key)], annotationOf(field), env);
    return isDefinite(field) ? [] : [literal(undefined, field)];
  };
  const start = inputOf(owner, field, key, uses) ?? signalOf(field, uses, env) ?? initial();
  const values = afterChanges(start, changes);
  // Other code may set a service's fields, but hardly an object that a component keeps for itself.
  const isOwnObject = value?.type === 'ObjectExpression' && !!decoratorCall(at, /^Component$/);
  const isFixed = field.readonly || (isOwnObject && !changes.length && !field.decorators.length);
  return typedAs(field, isFixed ? values : changeable(values), value, env);
}
