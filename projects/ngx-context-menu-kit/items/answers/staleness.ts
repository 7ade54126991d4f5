import { type Change, ECHO } from './echoes';

/**
 * An answer that takes several requests changes signals long before it arrives, and those changes cannot be told from
 * the app's own. They are followed this many times in a row.
 */
const MAX_DOUBTFUL_ROUNDS = 3;

/** What has changed since a question was asked, and whether that is a reason to ask it again. */
export class Staleness {
  #changes: Change[] = [];
  /** What the question was last asked again for. */
  #causes: Change[] = [];
  /** The changes that a run may not overlook, unless an answer has since explained them. */
  #unexplained: Change[] = [];
  #askedInTurn = 0;
  #doubtfulRounds = 0;

  get isOutdated(): boolean {
    return this.#changes.length > 0;
  }

  /** Whether the last asking was for the same question as the one before. */
  get isFollowUp(): boolean {
    return this.#causes.length > 0;
  }

  /** Whether something has changed that is not known to be an echo. */
  get hasOtherChange(): boolean {
    return this.#changes.some((change) => !change.isEcho());
  }

  /** Whether something has changed that did not arrive with an answer. */
  get hasUnexplainedChange(): boolean {
    return this.#unexplained.some((change) => !change.isSureEcho());
  }

  /** Echoes are worth one more asking, doubtful changes a few, and any other change always is. */
  get isDue(): boolean {
    if (!this.isOutdated) return false;
    if (this.#doubtfulRounds >= MAX_DOUBTFUL_ROUNDS) return this.#changes.some(this.#isCertain);
    const wasAskedForEchoes = this.#causes.length > 0 && this.#causes.every((cause) => cause.isEcho());
    return !wasAskedForEchoes || this.#changes.some((change) => change.isJudged() && !change.isEcho());
  }

  add(change: Change): void {
    const unexplained = this.#unexplained.filter((earlier) => !earlier.isSureEcho());
    this.#unexplained = unexplained.some((earlier) => earlier.isJudged())
      ? unexplained
      : [...unexplained, change];
    if (this.#changes.some(this.#isCertain)) return;
    const doubtful = this.#changes.find((earlier) => earlier.isJudged() && !earlier.isEcho());
    const unjudged = this.#changes.filter((earlier) => !earlier.isJudged() && !earlier.isEcho());
    this.#changes = doubtful ? [doubtful, ...unjudged, change] : [...unjudged, change];
  }

  noteAsked(turn: number): void {
    const others = this.#changes.filter((change) => !change.isEcho());
    const isAppsOwn = !this.isOutdated || others.some((change) => !this.#isDoubtful(change));
    if (isAppsOwn) this.#doubtfulRounds = 0;
    else if (others.length) this.#doubtfulRounds++;
    this.#askedInTurn = turn;
    this.#causes = this.#changes;
    this.#unexplained = [];
    this.#changes = [];
  }

  /** What a pick has asked for is not asked again for its echoes. */
  noteAskedToRun(): void {
    this.#causes = [ECHO];
    this.#changes = [];
  }

  /** An older question does not count, or one that is never answered would cast doubt on every change. */
  #isDoubtful({ questionUnderWay }: Change): boolean {
    return questionUnderWay !== undefined && questionUnderWay >= this.#askedInTurn;
  }

  readonly #isCertain = (change: Change): boolean =>
    change.isJudged() && !change.isEcho() && !this.#isDoubtful(change);
}
