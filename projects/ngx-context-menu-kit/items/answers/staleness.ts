import { type Change, ECHO } from './echoes';

/** What has changed since a question was asked, and whether that is a reason to ask it again. */
export class Staleness {
  #changes: Change[] = [];
  /** What the question was last asked again for. */
  #causes: Change[] = [];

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

  /** Echoes are worth one more asking, and any other change always is. */
  get isDue(): boolean {
    if (!this.isOutdated) return false;
    const wasAskedForEchoes = this.#causes.length > 0 && this.#causes.every((cause) => cause.isEcho());
    return !wasAskedForEchoes || this.#changes.some((change) => change.isJudged() && !change.isEcho());
  }

  add(change: Change): void {
    const other = this.#changes.find((earlier) => earlier.isJudged() && !earlier.isEcho());
    const unjudged = this.#changes.filter((earlier) => !earlier.isJudged() && !earlier.isEcho());
    this.#changes = other ? [other] : [...unjudged, change];
  }

  noteAsked(): void {
    this.#causes = this.#changes;
    this.#changes = [];
  }

  /** What a pick has asked for is not asked again for its echoes. */
  noteAskedToRun(): void {
    this.#causes = [ECHO];
    this.#changes = [];
  }
}
