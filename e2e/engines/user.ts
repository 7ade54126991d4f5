import type { Button, Driver, Input, Point } from './drivers/driver';
import type { Scene } from './scene';

type Place = string | Point;

export const move = ({ x, y }: Point): Input => ({
  type: 'move',
  to: { x: Math.round(x), y: Math.round(y) },
});
export const press = (button: Button): Input => ({ type: 'press', button });
export const release = (button: Button): Input => ({ type: 'release', button });
export const click = (at: Point, button: Button): Input[] => [move(at), press(button), release(button)];

/** A person's hands. A place is a point, or the middle of a target in the scene. */
export class User {
  constructor(
    private readonly driver: Driver,
    private readonly scene: Scene,
  ) {}

  /** Does these steps with no pause, then lets the page come to rest. */
  async does(...inputs: Input[]): Promise<void> {
    await this.driver.perform(inputs);
    await this.scene.rest();
  }

  async pointsAt(place: Place): Promise<void> {
    await this.does(move(await this.find(place)));
  }

  async clicks(place: Place): Promise<void> {
    await this.does(...click(await this.find(place), 'left'));
  }

  /** Tells where. */
  async rightClicks(place: Place): Promise<Point> {
    const at = await this.find(place);
    await this.does(...click(at, 'right'));
    return at;
  }

  async scrolls(place: Place, down: number): Promise<void> {
    await this.pointsAt(place);
    await this.does({ type: 'wheel', down });
  }

  /** Each key may be a chord, such as `Shift+F10`. */
  presses(...keys: string[]): Promise<void> {
    const stroke = (chord: string[]): Input[] => [
      ...chord.map((key) => ({ type: 'keyDown', key }) as const),
      ...chord.toReversed().map((key) => ({ type: 'keyUp', key }) as const),
    ];
    return this.does(...keys.flatMap((key) => stroke(key.split('+'))));
  }

  /** Opens the menu of an element from the keyboard. */
  async opensByKey(selector: string, key = 'Shift+F10'): Promise<void> {
    await this.scene.run((selector) => document.querySelector<HTMLElement>(selector)!.focus(), selector);
    await this.presses(key);
  }

  private async find(place: Place): Promise<Point> {
    const { x, y } = typeof place === 'string' ? await this.scene.box(place) : place;
    return { x: Math.round(x), y: Math.round(y) };
  }
}
