import {
  TmplAstElement,
  TmplAstTemplate,
  type ParseSourceSpan,
  type TmplAstBoundAttribute,
  type TmplAstTextAttribute,
} from '@angular/compiler';
import type { Span } from '../../workspace/text-file';

export type Tag = TmplAstElement | TmplAstTemplate;
export type Attribute = TmplAstTextAttribute | TmplAstBoundAttribute;

export function offsetsOf({ start, end }: ParseSourceSpan): Span {
  return { start: start.offset, end: end.offset };
}

/** An input, whether bound or static. `[attr.name]` and `[class.name]` are no inputs. */
export function inputOf(tag: Tag, name: string): Attribute | undefined {
  return [...tag.attributes, ...tag.inputs].find(
    (input) => input.name === name && !input.keySpan?.details?.includes('.'),
  );
}

/** A `*directive` wraps its element in a template node, which repeats the element's attributes. */
export function isWrapper(tag: Tag): boolean {
  return tag instanceof TmplAstTemplate && tag.templateAttrs.length > 0;
}

export function isMenu(tag: Tag): boolean {
  return tag instanceof TmplAstElement && tag.name === 'context-menu';
}
