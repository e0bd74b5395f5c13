import { SPACE } from '../../../../core/codes.js';
import { Address } from './address.js';
import { Labels } from './labels.js';
import { drawLetter, HOME, SIZES } from './letters.js';
import { FIELD, Plane, type Point } from './plane.js';

/** What a printable code means. */
export type Mode = 'alpha' | 'graph' | 'point' | 'special-point' | 'incremental';

/** Text that runs off the bottom goes on at the top, from the other margin. */
const SECOND_MARGIN = FIELD.width / 2;
const LAST_ADDRESS = 4095;

/** The bits of a byte in incremental plot mode. */
const [EAST, WEST, NORTH, SOUTH, PEN_DOWN] = [1, 2, 4, 8, 16];

/**
 * The share of special points that are lit. A 4014's beam is half as strong for each eight codes below the brightest.
 * Lone dots look dimmer than their share, so here that takes sixteen.
 */
function brightnessOf(code: number): number {
  const level = code & 0x3f;
  return 2 ** (((level > 55 ? level - 8 : level) - 55) / 16);
}

/** A 4014's beam, and what it has drawn. */
export class Plot {
  plane: Plane;
  readonly labels = new Labels();
  readonly address = new Address();
  readonly beam: Point = { x: 0, y: HOME };
  mode: Mode = 'alpha';
  /** Whether the next vector or step is drawn. */
  penDown = false;
  size = SIZES[0];
  pattern = '#';
  margin = 0;
  private phase = 0;
  /** Of the next special point, once its intensity byte has come. */
  private brightness: number | undefined;
  /** Where the text of the present line began. */
  private textStart = 0;

  constructor(columns: number) {
    this.plane = new Plane(columns);
  }

  /** Where the next character is drawn. A full line is a little wider than the field, so text is set that much closer. */
  get cursor(): Point {
    const { beam, size, textStart } = this;
    const squeeze = FIELD.width / (size.width * size.columns);
    return { x: textStart + (beam.x - textStart) * squeeze, y: beam.y };
  }

  select(mode: Mode): void {
    if (this.mode !== 'alpha') this.textStart = this.beam.x;
    this.mode = mode;
    this.address.restart();
    this.brightness = undefined;
    this.penDown = false;
  }

  erase(): void {
    this.plane.erase();
    this.labels.clear();
    this.margin = 0;
    this.beam.y = HOME;
    this.carriageReturn();
  }

  /** Moves the alpha cursor. */
  place({ x, y }: Point): void {
    this.select('alpha');
    this.beam.x = this.textStart = x;
    this.beam.y = y;
  }

  carriageReturn(): void {
    this.place({ x: this.margin, y: this.beam.y });
  }

  /** Moves down a line, or with -1 up. */
  feed(lines: 1 | -1): void {
    const { beam, size } = this;
    beam.y -= lines * size.height;
    if (beam.y >= 0 && (lines > 0 || beam.y < FIELD.height)) return;
    beam.y = lines > 0 ? HOME : HOME % size.height;
    this.margin = SECOND_MARGIN - this.margin;
    beam.x = this.textStart = this.margin + (beam.x % SECOND_MARGIN);
  }

  forward(): void {
    this.beam.x += this.size.width;
    if (this.beam.x < FIELD.width) return;
    this.feed(1);
    this.carriageReturn();
  }

  back(): void {
    const { beam, size } = this;
    const start = beam.x < this.margin ? 0 : this.margin;
    beam.x -= size.width;
    if (beam.x >= start) return;
    this.feed(-1);
    this.textStart = this.margin;
    beam.x = LAST_ADDRESS - ((LAST_ADDRESS - this.margin) % size.width);
  }

  write(character: number): void {
    const { beam, size } = this;
    if (character > SPACE) drawLetter(this.plane, character, this.cursor.x, beam.y, size);
    this.labels.add(character, beam.x, beam.y, size.width);
    this.forward();
  }

  /** Takes a byte in incremental plot mode. A byte with no direction raises or lowers the pen. */
  step(code: number): void {
    const { beam } = this;
    const towards = (more: number, less: number) => Math.sign(code & more) - Math.sign(code & less);
    if (code === SPACE || code & PEN_DOWN) this.penDown = code !== SPACE;
    beam.x = (beam.x + towards(EAST, WEST)) & LAST_ADDRESS;
    beam.y = (beam.y + towards(NORTH, SOUTH)) & LAST_ADDRESS;
    if (this.penDown && code & (EAST | WEST | NORTH | SOUTH)) this.plane.vector(beam, beam);
  }

  /** Takes a byte of an address, and says what it has completed. */
  take(code: number): 'move' | 'vector' | 'point' | undefined {
    const { address, beam, plane, mode } = this;
    if (mode === 'special-point' && this.brightness === undefined) {
      this.brightness = brightnessOf(code);
      return undefined;
    }
    if (!address.take(code)) return undefined;
    const done = mode !== 'graph' ? 'point' : this.penDown ? 'vector' : 'move';
    if (done === 'point') plane.point(address, this.brightness);
    this.phase = done === 'vector' ? plane.vector(beam, address, this.pattern, this.phase) : 0;
    beam.x = address.x;
    beam.y = address.y;
    this.brightness = undefined;
    this.penDown = true;
    return done;
  }
}
