import * as ng from '@angular/compiler';
import type { Editor } from '../../workspace/text-file';
import { ruleFor } from '../code/declarations';
import { parameterOf, type Receiver } from '../code/event-reads';
import { applyRule, type Argument } from '../member-rules';
import { OLD_MEMBERS } from '../old-api';
import { eventArgument, LISTED, LOST_ON_OPEN, type Output } from './event-argument';
import type { ExpressionTypes } from './expression-types';

type Read = ng.PropertyRead | ng.SafePropertyRead;

const OPEN_EVENT = 'This now emits `{ item, event }`, with no `value`, `x` or `y`.';

export interface Binding {
  types: ExpressionTypes;
  editor: Editor;
  /** The text of the file. */
  text: string;
  /** Which of the fork's outputs `$event` comes from, if any. */
  output?: Output;
  hasTypedReaders: boolean;
}

/** Rewrites the fork's members and `$event` within one binding. */
export class ExpressionRewriter extends ng.RecursiveAstVisitor {
  private readonly parents = new Map<ng.AST, ng.AST>();
  private current?: ng.AST;

  constructor(private readonly binding: Binding) {
    super();
  }

  override visit(node: ng.AST): void {
    const parent = this.current;
    if (parent) {
      this.parents.set(node, parent);
    }
    this.current = node;
    node.visit(this);
    this.current = parent;
  }

  override visitPropertyRead(read: ng.PropertyRead): void {
    this.rewriteRead(read);
  }

  override visitSafePropertyRead(read: ng.SafePropertyRead): void {
    this.rewriteRead(read);
  }

  private rewriteRead(read: Read): void {
    const { types, editor, text, output } = this.binding;
    if (output && isEvent(read)) {
      this.rewriteEvent(read, output);
      return;
    }
    if (output && isEvent(withoutAny(read.receiver))) {
      if (read.name === 'value') {
        editor.replace(read.nameSpan, 'item');
      } else if (output === 'open' && LOST_ON_OPEN.includes(read.name)) {
        editor.note(read.sourceSpan.start, OPEN_EVENT);
      }
      return;
    }
    const rule = OLD_MEMBERS.has(read.name) && ruleFor(types.of(read.receiver), read.name);
    if (rule) {
      const parent = this.parents.get(read);
      const call =
        isCall(parent) && parent.receiver === read
          ? { args: parent.args.map((arg) => describeArgument(arg, text)), end: parent.sourceSpan.end }
          : undefined;
      applyRule(rule, { name: read.nameSpan, start: read.sourceSpan.start, call, text }, editor);
    }
    this.visit(read.receiver);
  }

  private rewriteEvent(event: Read, output: Output): void {
    const { types, editor, text, hasTypedReaders } = this.binding;
    const receiver = this.receiverOf(event);
    const literal = receiver && eventArgument(output, receiver, hasTypedReaders, types.checker);
    if (literal === LISTED) {
      editor.note(event.sourceSpan.start, OPEN_EVENT);
    } else if (literal) {
      const isShorthand =
        this.parents.get(event) instanceof ng.LiteralMap &&
        !/:\s*$/.test(text.slice(0, event.sourceSpan.start));
      editor.replace(event.sourceSpan, isShorthand ? `$event: ${literal}` : literal);
    }
  }

  /** Where the value of an expression goes. Undefined if nothing takes it. */
  private receiverOf(node: ng.AST): Receiver | undefined {
    const parent = this.parents.get(node);
    if (!parent) {
      return {};
    }
    if (parent instanceof ng.Conditional && parent.condition === node) {
      return undefined;
    }
    if (passesOn(parent, node)) {
      return this.receiverOf(parent);
    }
    if (isCall(parent)) {
      return this.parameterFor(parent, node);
    }
    if (parent instanceof ng.LiteralMap) {
      return this.memberFor(parent, node);
    }
    if (parent instanceof ng.LiteralArray) {
      return { type: this.receiverOf(parent)?.type?.getNonNullableType().getNumberIndexType() };
    }
    const target = targetOfAssignment(parent);
    return target ? { type: this.binding.types.of(target) } : {};
  }

  private parameterFor(call: ng.Call | ng.SafeCall, argument: ng.AST): Receiver | undefined {
    const { types } = this.binding;
    const signatures = types.of(call.receiver)?.getNonNullableType().getCallSignatures();
    return signatures?.length === 1
      ? parameterOf(signatures[0], call.args.indexOf(argument), types.checker)
      : {};
  }

  private memberFor(literal: ng.LiteralMap, value: ng.AST): Receiver {
    const key = literal.keys[literal.values.indexOf(value)];
    const member = 'key' in key && this.receiverOf(literal)?.type?.getNonNullableType().getProperty(key.key);
    return member ? { type: this.binding.types.checker.getTypeOfSymbol(member) } : {};
  }
}

/** Whether an expression has the value of this part of it. */
function passesOn(parent: ng.AST, part: ng.AST): boolean {
  return (
    parent instanceof ng.ParenthesizedExpression ||
    parent instanceof ng.NonNullAssert ||
    parent instanceof ng.Conditional ||
    withoutAny(parent) === part
  );
}

function targetOfAssignment(node: ng.AST): ng.AST | undefined {
  if (node instanceof ng.Binary) {
    return node.operation === '=' ? node.left : undefined;
  }
  // Angular 20.0 has a node for writing a property, which is a read with a `value`.
  const { span, sourceSpan, nameSpan, receiver, name } = node as ng.PropertyRead;
  return receiver && name && 'value' in node
    ? new ng.PropertyRead(span, sourceSpan, nameSpan, receiver, name)
    : undefined;
}

function isEvent(node: ng.AST): boolean {
  return isOwnName(node, '$event');
}

function isOwnName(node: ng.AST, name: string): boolean {
  return (
    node instanceof ng.PropertyRead && node.name === name && node.receiver instanceof ng.ImplicitReceiver
  );
}

function isCall(node: ng.AST | undefined): node is ng.Call | ng.SafeCall {
  return node instanceof ng.Call || node instanceof ng.SafeCall;
}

function withoutAny(node: ng.AST): ng.AST {
  return isCall(node) && isOwnName(node.receiver, '$any') ? (node.args[0] ?? node) : node;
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
