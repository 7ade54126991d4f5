import {
  APP_SETTINGS,
  applyOptions,
  type Asked,
  type ContextMenuOptions,
  type ItemContext,
  type Settings,
} from 'ngx-context-menu-kit/private/front';
import { peekMenu } from '../walk';
import { type Aim, type Bound, Records } from './records';

/** The settings that are known before the source is resolved: they hold a menu's own only if it is there at once. */
export function settingsAtOnce(context: Asked): Settings {
  const own = peekMenu(context.source, context)?.options?.();
  return applyOptions(applyOptions(context.injector.get(APP_SETTINGS), own), context.options);
}

/** Settles which records a trigger's or a call's items are about. Throws for a wrong `selection`. */
export function withRecords(asked: Asked, aim: Aim = 'row', options?: ContextMenuOptions): ItemContext {
  const lender = peekMenu(asked.source, asked)?.lend?.() ?? asked;
  const boundOf = (context: Asked): Bound => ({ context, options: options ?? settingsAtOnce(context) });
  const context: ItemContext = { ...asked };
  context.records = new Records(context, boundOf(lender), () => boundOf(lender.latest?.() ?? lender), aim);
  return context;
}
