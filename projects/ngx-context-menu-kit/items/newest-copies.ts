import { type ItemContext, sameList } from 'ngx-context-menu-kit/front';

/**
 * Keeps a context's records as their newest copies: those that have last appeared in one of the lists that `read`
 * gives. The later list wins a tie. No record is ever added or dropped.
 */
export function followCopies(
  context: ItemContext,
  keyOf: (record: unknown) => unknown,
  selected: unknown[],
  read: () => unknown[][],
): void {
  let seen = [selected, []];

  const take = (copies: unknown[], isRemade?: boolean): void => {
    const { subject, subjects = [] } = context;
    const byKey = new Map(copies.map((copy) => [keyOf(copy), copy]));
    const newest = subjects.map((record) => byKey.get(keyOf(record)) ?? record);
    if (subjects.length) context.subject = byKey.get(keyOf(subject)) ?? subject;
    // A copy that is made at every look would outdate every answer before it came.
    if (isRemade) Object.assign(subjects, newest);
    else if (!sameList(newest, subjects)) context.subjects = newest;
  };

  context.refresh = () => {
    try {
      const before = seen;
      (seen = read()).forEach((copies, index) => {
        if (sameList(copies, before[index])) return;
        const known = new Set(before[index]);
        take(
          copies.filter((copy) => !known.has(copy)),
          !sameList(copies, read()[index]),
        );
      });
    } catch {
      // `subjectFor` may throw for a row whose record has gone. The last copies stay.
    }
  };
  // The trigger shows its own copy.
  if (context.subjects?.length) take([context.subject]);
}
