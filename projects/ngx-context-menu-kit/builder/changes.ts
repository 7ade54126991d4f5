/**
 * Counts the changes to all builders that outdate what was worked out from one. An item does not know its menus:
 * it may be in any number of them, and would keep them all alive.
 */
export const changes = {
  /** Items were added at the end of a menu. What is known of the others still holds. */
  additions: 0,
  /** Anything else that affects which items a menu has, what finds them, or which radio is checked. */
  rearrangements: 0,
};
