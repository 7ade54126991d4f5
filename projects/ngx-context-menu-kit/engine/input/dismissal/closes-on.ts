import type { MenuHandle } from '../menu-handle';

export const CAUSES = ['outside', 'scroll', 'userScroll', 'resize', 'blur', 'leave'] as const;

export function closesOn(
  { settings, request }: Pick<MenuHandle, 'settings' | 'request'>,
  cause: (typeof CAUSES)[number],
): boolean {
  return settings.closeOn?.includes(cause) ?? (cause !== 'leave' || !!request.gesture?.followsPointer);
}
