import { basename, dirname, resolve } from 'node:path';
import { memoize } from '../memoize';
import { InstalledPackages, isInstalledFile } from '../modules/installed';
import { isRelative } from '../modules/manifests';
import type { Resolver } from '../modules/resolver';
import type { FileReader } from '../options';
import type { ClassNode, Node, NodeOf } from '../syntax/nodes';
import { type Parsed, parseScript } from '../syntax/parse-script';
import { createTree, register, type Source, sourceOf, type Tree } from '../syntax/source';
import { classesWith, metadataOf, textOf } from '../templates/decorators';
import type { TemplateParser } from '../templates/parse-template';
import { Allowance } from './allowance';
import type { SharedFiles } from './shared-files';
import { TextIndex } from './text-index';

export interface FileProblem {
  file: string;
  offset: number;
  message: string;
}

const isHtml = (file: string): boolean => file.endsWith('.html');

/** Tells a template whose component is not at hand from any other HTML. */
const ANGULAR_MARKUP = /\s(\([\w.]+\)=|\[[\w.]+\]=|trackEvent=|angulartics)/;

/** No template is a whole page, though a page may quote one. */
const isTemplate = (text: string): boolean =>
  ANGULAR_MARKUP.test(text) && !/<(!doctype|html)\b/i.test(text);

/** A bundle that was committed: webpack's, or long and mostly in lines that nobody could read. */
function isBundle(text: string): boolean {
  if (/webpackChunk|webpackJsonp/.test(text.slice(0, 500))) return true;
  if (text.length < 20_000) return false;
  const longLines = text.split('\n').filter((it) => it.length > 1000);
  return longLines.reduce((sum, it) => sum + it.length, 0) > text.length / 2;
}

/** The project's files, each parsed when something first needs it. */
export class Codebase {
  readonly problems: FileProblem[] = [];
  readonly index: TextIndex;
  readonly allowance = new Allowance();
  readonly installed: InstalledPackages;
  private parseTemplate?: TemplateParser;

  private constructor(
    private readonly resolver: Resolver,
    private readonly reader: FileReader,
    private readonly shared: SharedFiles | undefined,
  ) {
    this.index = new TextIndex(new Map(), shared);
    this.installed = new InstalledPackages(reader);
  }

  static async read(
    files: string[],
    resolver: Resolver,
    reader: FileReader,
    shared?: SharedFiles,
  ): Promise<Codebase> {
    const codebase = new Codebase(resolver, reader, shared);
    let hasTemplates = false;
    for (const file of files) {
      const text = codebase.textOf(file);
      if (/\.[cm]?js$/.test(file) && isBundle(text)) continue;
      codebase.index.texts.set(file, text);
      codebase.allowance.growBy(text);
      hasTemplates ||= isHtml(file) ? isTemplate(text) : text.includes('@Component');
    }
    // Angular's compiler is slow to load, and a React app has no use for it.
    if (hasTemplates) {
      codebase.parseTemplate = (await import('../templates/parse-template')).parseTemplate;
    }
    return codebase;
  }

  textOf(file: string): string {
    try {
      return this.index.texts.get(file) ?? this.reader.readText(file);
    } catch (error) {
      this.problems.push({ file, offset: 0, message: (error as Error).message });
      return '';
    }
  }

  readonly script = memoize((file: string): Source => {
    const text = this.textOf(file);
    if (!this.index.texts.has(file)) this.allowance.growBy(text);
    return this.toSource(file, text, () => parseScript(file, text));
  });

  /** The file that an import means, unless that leads into a third party's package. */
  resolve(importer: string, request: string): string | undefined {
    return this.resolved(importer)(request);
  }

  /** A script and its inline templates, or an HTML file once for each component that uses it. */
  sourcesIn(file: string): Source[] {
    if (isHtml(file)) return this.templatesIn(file);
    const script = this.script(file);
    return [script, ...classesWith(script, 'template').flatMap((it) => this.templateOf(it))];
  }

  /** Every identifier with this text. `clue` is other text that a file must have. */
  occurrences(word: string, clue?: string): Node[] {
    return this.index
      .using(word, clue)
      .flatMap((file) => this.sourcesIn(file))
      .flatMap((source) => source.words.get(word) ?? []);
  }

  /** The elements, in Angular templates, that have this tag or attribute. */
  elementsWith(word: string): NodeOf<'JSXOpeningElement'>[] {
    const isTemplateFile = (file: string): boolean =>
      isHtml(file) || this.textOf(file).includes('template');
    return (this.parseTemplate ? this.index.containing(word) : [])
      .filter(isTemplateFile)
      .flatMap((file) => this.sourcesIn(file))
      .flatMap((source) => (source.template && source.words.get(word)) ?? [])
      .filter((it) => it.type === 'JSXIdentifier')
      .map(({ parent }) => (parent!.type === 'JSXAttribute' ? parent!.parent! : parent!))
      .filter((it) => it.type === 'JSXOpeningElement');
  }

  /** Like `elementsWith`, for an attribute, and in JSX too. */
  elementsWithAttribute(name: string): NodeOf<'JSXOpeningElement'>[] {
    const inJsx = this.occurrences(name)
      .filter((it) => it.parent!.type === 'JSXAttribute' && it.type === 'JSXIdentifier')
      .map((it) => it.parent!.parent as NodeOf<'JSXOpeningElement'>);
    return [...new Set([...inJsx, ...this.elementsWith(name)])];
  }

  /** Like `occurrences`, in a class's own file and template. */
  occurrencesNear(owner: ClassNode, word: string): Node[] {
    return [sourceOf(owner), ...this.templateOf(owner)].flatMap((it) => it.words.get(word) ?? []);
  }

  private readonly resolved = memoize((file: string) =>
    memoize((request: string) => {
      if (!isInstalledFile(file)) return this.resolver(file, request);
      return isRelative(request) ? this.installed.filesOf(file, request)[0] : undefined;
    }),
  );

  private readonly templateOf = memoize((component: ClassNode): Source[] => {
    const file = templateFileOf(component);
    if (file) return this.template(file, component);
    const literal = metadataOf(component, 'template');
    if (textOf(literal) === undefined) return [];
    return this.template(sourceOf(component).file, component, literal);
  });

  private readonly templatesIn = memoize((file: string): Source[] => {
    const usersAmong = (scripts: string[]): ClassNode[] =>
      scripts
        .filter((it) => this.index.texts.has(it) && !isHtml(it))
        .flatMap((it) => classesWith(this.script(it), 'templateUrl'))
        .filter((it) => templateFileOf(it) === file);
    let users = usersAmong([file.replace(/html$/, 'ts')]);
    if (!users.length && this.parseTemplate) {
      users = usersAmong(this.index.containing(basename(file)));
    }
    if (users.length) return users.flatMap((it) => this.templateOf(it));
    return isTemplate(this.textOf(file)) ? this.template(file, undefined) : [];
  });

  private template(file: string, component: ClassNode | undefined, literal?: Node): Source[] {
    if (!this.parseTemplate) return [];
    const text = this.textOf(file);
    const parse = (): Parsed => this.parseTemplate!(file, text, literal);
    return [this.toSource(file, text, parse, { component, start: literal?.start ?? 0 })];
  }

  private toSource(
    file: string,
    text: string,
    parse: () => Parsed,
    template?: Source['template'] & { start: number },
  ): Source {
    const create = (): Tree => createTree(parse());
    const { root, words, error } =
      this.shared?.treeFor(this, file, text, template?.start, create) ?? create();
    if (error) this.problems.push({ file, ...error });
    return register({ codebase: this, file, text, root, words, template });
  }
}

function templateFileOf(component: ClassNode): string | undefined {
  const url = textOf(metadataOf(component, 'templateUrl'));
  return url && resolve(dirname(sourceOf(component).file), url);
}
