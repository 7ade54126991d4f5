import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { selectField, textareaField, textField } from 'ngx-context-menu-kit/fields';
import { attribute, labelOf, tidy } from './markup';

export type FormControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The field that stands for a text input, textarea or select. Edits are written back to that element. */
export function controlItem(control: FormControl): ContextMenuItem {
  const common = {
    id: control.id || undefined,
    title: attribute(control, 'title') || undefined,
    enabled: () => !control.matches(':disabled, [readonly]'),
  };
  const label = labelOf(control);
  if ('options' in control && control.multiple) {
    return {
      ...common,
      text: label,
      children: [...control.options].map((option) => optionItem(control, option)),
    };
  }

  const change = (value: string): void => {
    control.value = value;
    announceEdit(control);
  };
  const field = { ...common, label, value: () => control.value, change };
  if ('options' in control) {
    const options = [...control.options].map((option) => ({
      value: option.value,
      label: optionLabel(option),
      disabled: option.matches(':disabled'),
    }));
    return selectField({ ...field, options });
  }

  const { placeholder, maxLength } = control;
  const text = { ...field, placeholder, maxLength: maxLength < 0 ? undefined : maxLength };
  if ('rows' in control) return textareaField({ ...text, rows: control.rows });
  const [min, max, step] = ['min', 'max', 'step'].map((name) => attribute(control, name) || undefined);
  return textField({ ...text, type: control.type, min, max, step });
}

function optionItem(select: HTMLSelectElement, option: HTMLOptionElement): ContextMenuItem {
  return {
    type: 'checkbox',
    text: optionLabel(option),
    checked: () => option.selected,
    enabled: !option.matches(':disabled'),
    keepOpen: true,
    click: () => {
      option.selected = !option.selected;
      announceEdit(select);
    },
  };
}

function optionLabel(option: HTMLOptionElement): string {
  return tidy(option.label || option.text);
}

function announceEdit(control: FormControl): void {
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}
