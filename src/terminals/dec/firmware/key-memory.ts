/** The strings of programmable keys, which share a number of bytes. */
export class KeyMemory {
  private readonly strings = new Map<number, string>();

  constructor(
    private readonly capacity: number,
    private readonly longest = capacity,
    private readonly changed?: () => void,
  ) {}

  /** How long a string an empty key can be given. */
  get room(): number {
    return Math.min(this.free, this.longest);
  }

  get free(): number {
    let free = this.capacity;
    for (const text of this.strings.values()) free -= text.length;
    return free;
  }

  get(key: number): string {
    return this.strings.get(key) ?? '';
  }

  set(key: number, text: string): void {
    if (text) this.strings.set(key, text);
    else this.strings.delete(key);
    this.changed?.();
  }

  clear(): void {
    this.strings.clear();
    this.changed?.();
  }
}
