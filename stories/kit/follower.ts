/** Moves a story's controls when an element changes its own attributes, as a terminal does in set-up. */
import type { Attributes } from './markup.js';

/** What can change them: a host or an operator, and a companion's buttons and fields. */
const CAUSES = ['vdt-switch-change', 'click', 'input'];

export class Follower {
  /** What the controls have been moved to, and the story has yet to be drawn with. */
  private told: Attributes = {};
  private args: Attributes = {};
  private seen: Attributes = {};
  private move: (changes: Attributes) => void = () => undefined;

  constructor(private readonly element: Element) {
    // By the next task the element has taken the change.
    for (const type of CAUSES) element.addEventListener(type, () => setTimeout(() => this.look()));
  }

  /** Whether these arguments differ from the last only in what the element has changed. */
  explains(args: Attributes): boolean {
    const names = Object.keys({ ...args, ...this.args }).filter((name) => args[name] !== this.args[name]);
    return names.length > 0 && names.every((name) => args[name] === this.told[name]);
  }

  /** The story has been drawn with these arguments. */
  drawn(args: Attributes, move: (changes: Attributes) => void): void {
    const now = this.read(args);
    // A change that has yet to be looked at must not be taken for the controls' own.
    for (const name in args) if (args[name] !== this.args[name]) this.seen[name] = now[name];
    this.told = Object.fromEntries(
      Object.entries(this.told).filter(([name]) => args[name] === this.args[name]),
    );
    this.args = args;
    this.move = move;
  }

  private read(args: Attributes): Attributes {
    const property = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return Object.fromEntries(
      Object.keys(args).map((name) => [
        name,
        Reflect.get(this.element, property(name)) as Attributes[string],
      ]),
    );
  }

  private look(): void {
    const now = this.read(this.args);
    const changes = Object.entries(now).filter(([name, value]) => value !== this.seen[name]);
    this.seen = now;
    if (changes.length === 0 || !this.element.isConnected) return;
    Object.assign(this.told, Object.fromEntries(changes));
    this.move(Object.fromEntries(changes));
  }
}
