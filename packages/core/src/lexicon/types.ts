// Wide on purpose (`type` is any string), so that an imported lexicon.json fits with no cast.

/** The part of JSON Schema draft-07 that a Lexicon may use, with trackcue's annotations. */
export interface LexiconSchema {
  type?: string | readonly string[];
  enum?: readonly unknown[];
  const?: unknown;
  properties?: Readonly<Record<string, LexiconSchema | boolean | undefined>>;
  required?: readonly string[];
  additionalProperties?: LexiconSchema | boolean;
  minProperties?: number;
  maxProperties?: number;
  items?: LexiconSchema | boolean;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  anyOf?: readonly (LexiconSchema | boolean)[];
  oneOf?: readonly (LexiconSchema | boolean)[];
  allOf?: readonly (LexiconSchema | boolean)[];
  not?: LexiconSchema | boolean;
  /** A JSON Pointer from the Lexicon's root, such as `#/definitions/price`. */
  $ref?: string;
  $comment?: string;
  title?: string;
  description?: string;
  examples?: readonly unknown[];
  default?: unknown;
  owner?: string;
  tags?: readonly string[];
  /** True, or the text of what to use instead. */
  deprecated?: boolean | string;
  /** The value is private: `redact()` removes it, and no message prints it. */
  sensitive?: boolean;
  /** A profile property that only `setOnce` may write. */
  writeOnce?: boolean;
  // Generators write these. They are accepted, and constrain nothing.
  $schema?: string;
  $id?: string;
  id?: string;
  readOnly?: boolean;
  writeOnly?: boolean;
  contentEncoding?: string;
  contentMediaType?: string;
  propertyNames?: { type: string };
  [extension: `x-${string}`]: unknown;
}

export interface Lexicon {
  $schema?: string;
  version: number;
  title?: string;
  description?: string;
  /** What the tracker or a wrapper adds to every event. */
  common?: Pick<LexiconSchema, 'description' | 'properties' | 'required'>;
  /** What an enclosing scope may supply. */
  scoped?: Pick<LexiconSchema, 'description' | 'properties'>;
  events: Readonly<Record<string, LexiconSchema>>;
  profile?: LexiconSchema;
  definitions?: Readonly<Record<string, LexiconSchema | boolean>>;
  $defs?: Readonly<Record<string, LexiconSchema | boolean>>;
}

export type ValidationCode =
  | 'unknown-event'
  | 'deprecated-event'
  | 'deprecated-property'
  | 'undeclared-property'
  | 'missing-property'
  | 'wrong-type'
  | 'wrong-value'
  | 'wrong-format'
  | 'out-of-range'
  | 'no-match'
  | 'write-once';

export interface ValidationIssue {
  code: ValidationCode;
  /** Where in the data, such as `items[0].price`. Empty for the event as a whole. */
  path: string;
  message: string;
}

export interface ValidationResult {
  valid: boolean;
  errors: ValidationIssue[];
  warnings: ValidationIssue[];
}

export type Schema = LexiconSchema | boolean;
