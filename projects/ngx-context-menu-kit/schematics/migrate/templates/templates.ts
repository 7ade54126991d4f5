import { parseTemplate } from '@angular/compiler';
import { posix } from 'node:path';
import ts from 'typescript';
import { FORK, ORIGINAL } from '../../packages';
import { propertyOf } from '../../workspace/json';
import type { Span, TextFile } from '../../workspace/text-file';
import type { Workspace } from '../../workspace/workspace';
import type { Api } from '../code/imports';
import type { Source } from '../code/program';
import { contentOf, findAll, metadataOf, symbolOf } from '../code/syntax';
import { ExpressionTypes } from './expression-types';
import { findRelays, type Relays } from './relays';
import { componentsUsing } from './scope';
import { TemplateRewriter, type Owner } from './template-rewriter';

interface Template extends Span {
  file: TextFile;
  inline: boolean;
  components: ts.ClassDeclaration[];
}

/** Rewrites the inline and external templates of the app's components. */
export function migrateTemplates(
  workspace: Workspace,
  sources: Source[],
  program: ts.Program,
  apis: ReadonlySet<Api>,
): void {
  const checker = program.getTypeChecker();
  if (!apis.has(FORK) && !apis.has(ORIGINAL)) {
    return;
  }
  const usingFork = componentsUsing(FORK, sources, checker);
  const usingOriginal = componentsUsing(ORIGINAL, sources, checker);
  const templates = new Map<string, Template>();
  for (const { file, syntax } of sources) {
    for (const component of findAll(syntax, ts.isClassDeclaration)) {
      const found = findTemplate(workspace, component, checker);
      if (found) {
        const key = `${found.file.path}:${found.start}`;
        templates.set(key, { ...found, components: [...(templates.get(key)?.components ?? []), component] });
      } else if (usingFork.has(component) && metadataOf(component, 'Component')) {
        file.note(
          component.getStart(),
          "This component's template is computed or missing: check it for menus.",
        );
      }
    }
  }
  const ownerOf = ({ components }: Template): Owner => {
    if (components.every((component) => usingFork.has(component))) {
      return 'fork';
    }
    return apis.has(FORK) && !components.every((component) => usingOriginal.has(component))
      ? 'unknown'
      : 'other';
  };
  const relays = findRelays(sources, checker);
  templates.forEach((template) => migrateTemplate(template, ownerOf(template), relays, program));
}

export function findTemplate(
  workspace: Workspace,
  component: ts.ClassDeclaration,
  checker: ts.TypeChecker,
): Omit<Template, 'components'> | undefined {
  const literalOf = (key: string): ts.StringLiteralLike | undefined => {
    const value = propertyOf(metadataOf(component, 'Component'), key)?.initializer;
    const constant = value && ts.isIdentifier(value) && symbolOf(value, checker)?.valueDeclaration;
    const literal = constant && ts.isVariableDeclaration(constant) ? constant.initializer : value;
    return literal && ts.isStringLiteralLike(literal) ? literal : undefined;
  };
  const url = literalOf('templateUrl');
  if (url) {
    const file = workspace.file(posix.join(posix.dirname(component.getSourceFile().fileName), url.text));
    return file && { file, inline: false, start: 0, end: file.text.length };
  }
  const literal = literalOf('template');
  const file = literal && workspace.file(literal.getSourceFile().fileName);
  return file && { file, inline: true, ...contentOf(literal) };
}

function migrateTemplate(template: Template, owner: Owner, relays: Relays, program: ts.Program): void {
  const { file, start, end, inline, components } = template;
  const { nodes, errors } = parseTemplate(file.text, file.path, {
    range: { startPos: start, endPos: end, startLine: 0, startCol: 0 },
    escapedString: inline,
    preserveWhitespaces: true,
    preserveLineEndings: true,
    leadingTriviaChars: [],
  });
  const hasMenu = /context-?menu/i.test(file.text.slice(start, end));
  if (errors?.length) {
    if (hasMenu && owner !== 'other') {
      file.note(errors[0].span.start.offset, `This template does not parse: ${errors[0].msg.split('\n')[0]}`);
    }
    return;
  }
  const rewriter = new TemplateRewriter(
    file,
    new ExpressionTypes(nodes, components, owner === 'fork', program),
    owner,
    relays,
  );
  nodes.forEach((node) => rewriter.visit(node));
}
