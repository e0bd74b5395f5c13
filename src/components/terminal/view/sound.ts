let audio: AudioContext | undefined;
/** When each sound ends, so that a flood of bells is one long beep. */
const busyUntil = { bell: 0, click: 0 };

const SOUNDS = {
  bell: { hertz: 2000, seconds: 0.125, loudness: 0.06 },
  click: { hertz: 2000, seconds: 0.004, loudness: 0.05 },
};

/** Sounds the keyboard's speaker, at a volume from 0 to 1. Browsers keep a page silent until someone has used it. */
export function play(name: keyof typeof SOUNDS, volume: number, hertz = SOUNDS[name].hertz): void {
  const { userActivation } = navigator as Partial<Navigator>;
  if (volume === 0 || userActivation?.hasBeenActive === false || performance.now() < busyUntil[name]) return;
  const { seconds, loudness } = SOUNDS[name];
  busyUntil[name] = performance.now() + 1000 * seconds;
  audio ??= new AudioContext();
  if (audio.state === 'suspended') void audio.resume();
  const end = audio.currentTime + seconds;
  const tone = new OscillatorNode(audio, { type: 'square', frequency: hertz });
  const level = new GainNode(audio, { gain: 2 * volume * loudness });
  level.gain.setTargetAtTime(0, end, 0.004);
  tone.connect(level).connect(audio.destination);
  tone.start();
  tone.stop(end + 0.03);
}

/** Clicks for a key, unless the keyboard is locked. The Wait lamp says so, where no indicator of its own does. */
export function clickKey(keyClick: unknown, lamps: Partial<Record<string, boolean>>, volume: number): void {
  if (keyClick === 'on' && !(lamps.locked ?? lamps.wait)) play('click', volume);
}
