/* eslint-disable @typescript-eslint/no-explicit-any -- As in the main entry point, a subject is untyped by default. */
import type { ContextMenuContext, ContextMenuItem, Live } from 'ngx-context-menu-kit';

/** What every field takes, for subjects of type `T` and values of type `V`. */
export interface FieldConfig<T = any, V = string> extends Pick<
  ContextMenuItem<T>,
  'enabled' | 'visible' | 'title' | 'class' | 'attributes' | 'data'
> {
  /** The field's key in a builder's `values()`. Default: none, which leaves it out. */
  id?: string;
  /** Shown above the control, and its accessible name. */
  label: Live<T, string>;
  /**
   * A writable signal is kept in step both ways. A plain value is the first value, and edits are remembered.
   * A function gives the value at each opening and whenever its result changes. Default: empty.
   */
  value?: Live<T, V | null | undefined>;
  /** Runs after each edit by a person. */
  change?(value: V, subject: T, context: ContextMenuContext): unknown;
  /** Listeners for the control's own DOM events, by event name. */
  events?: Record<string, (event: Event, subject: T, context: ContextMenuContext) => unknown>;
}

/** What `textField` takes. Its value is a string, whatever the `type`. */
export interface TextFieldConfig<T = any> extends FieldConfig<T> {
  /** The type of the `<input>`, such as `'search'`, `'number'` or `'range'`. Default: `'text'`. */
  type?: string;
  /** Shown while the control is empty. Default: none. */
  placeholder?: Live<T, string | null | undefined>;
  /** The most characters that can be typed. Default: none. */
  maxLength?: number;
  /** The lowest number or date. Default: none. */
  min?: number | string;
  /** The highest number or date. Default: none. */
  max?: number | string;
  /** The step between numbers or dates. Default: the browser's. */
  step?: number | string;
  /** Makes Enter close the menu and then run this. Default: none, and Enter does nothing. */
  submit?(value: string, subject: T, context: ContextMenuContext): unknown;
}

/** What `textareaField` takes. */
export interface TextareaFieldConfig<T = any> extends FieldConfig<T> {
  /** Shown while the control is empty. Default: none. */
  placeholder?: Live<T, string | null | undefined>;
  /** The most characters that can be typed. Default: none. */
  maxLength?: number;
  /** The height in lines. Default: 3. */
  rows?: number;
}

/** One choice of a `selectField`. */
export interface SelectFieldOption<V = string> {
  /** Any value. It is compared with `Object.is`. */
  value: V;
  /** Always shown as text. */
  label: string;
  /** It cannot be chosen. Default: `false`. */
  disabled?: boolean;
}

/** What `selectField` takes. With a value that no option has, nothing is selected. */
export interface SelectFieldConfig<T = any, V = string> extends FieldConfig<T, V> {
  /** The choices. A string or a number is both the value and the label. */
  options: Live<T, readonly (SelectFieldOption<V> | (V & (string | number)))[]>;
}
