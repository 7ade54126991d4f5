export type * from './configs';
export { selectField, textareaField, textField } from './fields';
export { htmlContent } from './html-content';
