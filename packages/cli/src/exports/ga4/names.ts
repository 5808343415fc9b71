import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import {
  GA4_PAGE_VIEW,
  ga4EventName,
  ga4ParameterName,
  GTAG_SETTING,
} from '@trackcue/ga4/internal';
import { perPlan } from '../plan';
import type { Shape } from '../shape';

/** Where the Lexicon repeats a name that the app has chosen in the adapter's options. */
const OVERRIDE = 'x-ga4-name';
const MAX_DEPTH = 10;
const MAX_REMEMBERED_NAMES = 200;

function overrideIn(shape: Shape): string | undefined {
  const name = shape.keyword(OVERRIDE);
  return typeof name === 'string' ? name : undefined;
}

export function eventNameInGa4(event: string, shape: Shape): string {
  return overrideIn(shape) ?? (event === PAGE_VIEW_EVENT ? GA4_PAGE_VIEW : ga4EventName(event));
}

export function parameterNameInGa4(path: string[], shape: Shape): string {
  return overrideIn(shape) ?? ga4ParameterName(path.join('.'));
}

/** The planned events, by their names in GA4. Of two that collide, the one that kept its name. */
export const plannedEvents = perPlan((plan) => {
  const events = new Map<string, string>([[GA4_PAGE_VIEW, PAGE_VIEW_EVENT]]);
  const taken = new Set<string>();
  for (const [event, shape] of plan.events) {
    const name = eventNameInGa4(event, shape);
    if (!taken.has(name) || name === event) events.set(name, event);
    taken.add(name);
  }
  return events;
});

/** Where in an event's data a flat parameter came from. */
export interface Origin {
  path: string[];
  shape: Shape;
  declared: boolean;
  /** A text, or a number, is what the Lexicon has there, and need not be turned back. */
  takesText: boolean;
  takesNumber: boolean;
}

/** The origins of one event's parameters. */
class Origins {
  readonly #known = new Map<string, Origin>();

  constructor(private readonly root: Shape) {}

  of(parameter: string): Origin {
    let origin = this.#known.get(parameter);
    if (!origin) {
      const { path, shape, declared } = search(parameter, this.root, []);
      const takes = (type: string): boolean => !shape.types.size || shape.types.has(type);
      origin = { path, shape, declared, takesText: takes('string'), takesNumber: takes('number') };
      if (this.#known.size < MAX_REMEMBERED_NAMES) this.#known.set(parameter, origin);
    }
    return origin;
  }
}

const originsByShape = new WeakMap<Shape, Origins>();

export function originsIn(root: Shape): Origins {
  let origins = originsByShape.get(root);
  if (!origins) originsByShape.set(root, (origins = new Origins(root)));
  return origins;
}

const prefixOf = (path: string[]): string =>
  path.length ? ga4ParameterName(`${path.join('.')}.`) : '';

/** A declared property with this name; or else an undeclared one of the object that it starts with. */
function search(
  parameter: string,
  parent: Shape,
  above: string[],
): Pick<Origin, 'path' | 'shape' | 'declared'> {
  const children = Array.from(parent.properties, ([key, shape]) => ({
    path: [...above, key],
    shape,
  }));
  const exact =
    children.find(({ path, shape }) => parameterNameInGa4(path, shape) === parameter) ??
    children.find(({ path }) => ga4ParameterName(path.join('.'), {}, GTAG_SETTING) === parameter);
  if (exact) return { ...exact, declared: true };
  const inner = children
    .filter(({ path, shape }) => {
      if (!shape.types.has('object') || path.length > MAX_DEPTH) return false;
      return parameter.startsWith(prefixOf(path)) || overridesWith(parameter, shape);
    })
    .map(({ path, shape }) => search(parameter, shape, path));
  const undeclared = {
    path: [...above, parameter.slice(prefixOf(above).length)],
    shape: parent.others,
    declared: false,
  };
  return inner.find((origin) => origin.declared) ?? inner[0] ?? undeclared;
}

/** An override need not start with its parent's name. */
function overridesWith(parameter: string, parent: Shape): boolean {
  return [...parent.properties.values()].some((shape) => overrideIn(shape) === parameter);
}
