import type { MenuHandle } from '../menu-handle';

export const CAUSES = ['outside', 'scroll', 'userScroll', 'resize', 'blur', 'leave'] as const;

export function closesOn(
  { settings, request }: Pick<MenuHandle, 'settings' | 'request'>,
  cause: (typeof CAUSES)[number],
): boolean {
  if (settings.closeOn) return settings.closeOn.includes(cause);
  // By default, leaving closes only a menu that hovering has opened.
  return cause !== 'leave' || !!request.gesture?.followsPointer;
}
