/* eslint-disable @typescript-eslint/no-explicit-any -- As in the main entry point, a subject is untyped by default. */
import type { ContextMenuContext, ContextMenuItem } from 'ngx-context-menu-kit';
import type { SelectFieldConfig, TextareaFieldConfig, TextFieldConfig } from './configs';
import { fieldValue } from './field-value';
import { type AnyFieldConfig, type Field, type FieldKind, FieldView } from './field-view';
import { validateConfig } from './validate-config';

const ITEM_FIELDS = ['id', 'enabled', 'visible', 'title', 'class', 'attributes', 'data'];

/** A row with a labelled `<input>`. */
export function textField<T = any>(config: TextFieldConfig<T>): ContextMenuItem<T> {
  return field('text', config, ['type', 'placeholder', 'maxLength', 'min', 'max', 'step', 'submit']);
}

/** A row with a labelled `<textarea>`. */
export function textareaField<T = any>(config: TextareaFieldConfig<T>): ContextMenuItem<T> {
  return field('textarea', config, ['placeholder', 'maxLength', 'rows']);
}

/** A row with a labelled `<select>`. */
export function selectField<T = any, V = string>(config: SelectFieldConfig<T, V>): ContextMenuItem<T> {
  return field('select', config as AnyFieldConfig, ['options']);
}

function field(kind: FieldKind, config: AnyFieldConfig, ownNames: string[]): ContextMenuItem {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    validateConfig(`${kind}Field()`, config, [
      'label',
      'value',
      'change',
      'events',
      ...ownNames,
      ...ITEM_FIELDS,
    ]);
  }
  const { held, read, write } = fieldValue(config.value ?? (kind === 'select' ? undefined : ''));
  const { label, placeholder, options = [] } = config;
  return {
    // Only those given: an `enabled` that is there and undefined means false.
    ...Object.fromEntries(Object.entries(config).filter(([name]) => ITEM_FIELDS.includes(name))),
    type: 'passive',
    value: held,
    content: {
      component: FieldView,
      inputs: {
        field: (subject: unknown, context: ContextMenuContext): Field => ({
          kind,
          config,
          write,
          subject,
          context,
        }),
        value: read,
        label,
        placeholder,
        options,
      },
    },
  };
}
