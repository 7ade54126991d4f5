export const CONTROL =
  ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not([type=hidden])';

export const USABLE_CONTROL = `${CONTROL}:not(:disabled, [tabindex="-1"], [inert], [inert] *)`;
