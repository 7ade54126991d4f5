import * as ng from '@angular/compiler';
import type { Editor } from '../../workspace/text-file';
import { ruleFor } from '../code/declarations';
import { applyRule, type Argument } from '../member-rules';
import { OLD_MEMBERS } from '../old-api';
import type { ExpressionTypes } from './expression-types';

type Read = ng.PropertyRead | ng.SafePropertyRead;

export interface Binding {
  types: ExpressionTypes;
  editor: Editor;
  /** The text of the file. */
  text: string;
  /** Which of the fork's outputs `$event` comes from, if any. */
  output?: 'execute' | 'open';
}

/** Rewrites the fork's members and `$event` within one binding. */
export class ExpressionRewriter extends ng.RecursiveAstVisitor {
  private readonly calls = new Map<ng.AST, ng.Call | ng.SafeCall>();

  constructor(private readonly binding: Binding) {
    super();
  }

  override visitCall(call: ng.Call, context: unknown): void {
    this.calls.set(call.receiver, call);
    super.visitCall(call, context);
  }

  override visitSafeCall(call: ng.SafeCall, context: unknown): void {
    this.calls.set(call.receiver, call);
    super.visitSafeCall(call, context);
  }

  override visitPropertyRead(read: ng.PropertyRead): void {
    this.rewriteRead(read);
  }

  override visitSafePropertyRead(read: ng.SafePropertyRead): void {
    this.rewriteRead(read);
  }

  override visitLiteralMap(map: ng.LiteralMap, context: unknown): void {
    for (const value of map.values) {
      const isShorthand = !/[:.]\s*$/.test(
        this.binding.text.slice(map.sourceSpan.start, value.sourceSpan.start),
      );
      if (this.binding.output === 'execute' && isEvent(value) && isShorthand) {
        this.binding.editor.insert(value.sourceSpan.start, '$event: ');
      }
    }
    super.visitLiteralMap(map, context);
  }

  private rewriteRead(read: Read): void {
    const { types, editor, text, output } = this.binding;
    if (output && (isEvent(read) || isEvent(read.receiver))) {
      this.rewriteEvent(read);
      return;
    }
    const rule = OLD_MEMBERS.has(read.name) && ruleFor(types.of(read.receiver), read.name);
    if (rule) {
      const call = this.calls.get(read);
      const described = call && {
        args: call.args.map((arg) => describeArgument(arg, text)),
        end: call.sourceSpan.end,
      };
      applyRule(rule, { name: read.nameSpan, start: read.sourceSpan.start, call: described, text }, editor);
    }
    read.receiver.visit(this);
  }

  private rewriteEvent(read: Read): void {
    const { editor, output } = this.binding;
    if (read.name === 'value') {
      editor.replace(read.nameSpan, 'item');
    } else if (output === 'open') {
      editor.note(
        read.sourceSpan.start,
        '`(open)` now emits `{ item, event }`, with no `value`, `x` or `y`.',
      );
    } else if (isEvent(read)) {
      // The handler may read `value` anywhere, so it keeps getting the shape that it was written for.
      editor.replace(read.sourceSpan, '{ event: $event.event, value: $event.item }');
    }
  }
}

function isEvent(node: ng.AST): boolean {
  return (
    node instanceof ng.PropertyRead && node.name === '$event' && node.receiver instanceof ng.ImplicitReceiver
  );
}

function describeArgument(node: ng.AST, text: string): Argument {
  if (!(node instanceof ng.LiteralMap)) {
    return node.sourceSpan;
  }
  // Keys have positions only since Angular 21.1, so each is found in the text before its value.
  const properties = node.values.map(({ sourceSpan: value }, index) => {
    const from = node.values[index - 1]?.sourceSpan.end ?? node.sourceSpan.start;
    const [, lead = '', key] = /^(\s*[{,]\s*)(?:(\w+)\s*:\s*)?$/.exec(text.slice(from, value.start)) ?? [];
    const start = from + lead.length;
    const name = key ?? (lead && text.slice(value.start, value.end));
    return { name, key: { start, end: start + name.length }, end: value.end, shorthand: !key };
  });
  return { ...node.sourceSpan, properties };
}
