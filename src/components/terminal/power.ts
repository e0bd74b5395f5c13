import { RemoteTerminal, type Owner } from '../../worker/client.js';
import type { Notice, PowerOn } from '../../worker/messages.js';
import type { Announcer } from './announcer.js';
import type { Content } from './content.js';
import type { Description } from './description.js';
import type { Feed } from './feed.js';
import type { Glass } from './glass.js';
import type { HostLine } from './host-line.js';
import type { Memory } from './memory.js';
import { volumeOf, type Options } from './options.js';
import { play } from './sound.js';
import type { SwitchPanel } from './switch-panel.js';

/** The parts of a terminal element. */
export interface Parts {
  description: Description;
  options: Readonly<Options>;
  panel: SwitchPanel;
  memory: Memory;
  announcer: Announcer;
  feed: Feed;
  glass: Glass;
  line: HostLine;
  content: Content;
}

/** Switches on an element's terminal when it is first needed, and hands what it says to the other parts. */
export class Power implements Owner {
  running: RemoteTerminal | undefined;
  indicators: Readonly<Record<string, boolean>> = {};

  constructor(private readonly parts: Parts) {}

  get terminal(): RemoteTerminal {
    return (this.running ??= new RemoteTerminal(this));
  }

  powerOn(): PowerOn {
    const { description, panel, memory, options } = this.parts;
    return {
      model: description.name,
      switches: panel.installersValues,
      borrowed: panel.borrowed,
      shown: { ...panel.current },
      settings: memory.recall(),
      locked: options.locked,
    };
  }

  restarted(): void {
    this.parts.glass.restart();
    this.parts.content.recover();
  }

  hear(notice: Notice): void {
    const { description, options, panel, memory, announcer, feed, glass, line } = this.parts;
    const { type, detail } = notice;
    const hidden = feed.hides(notice);
    if (type === 'text') {
      glass.text.show(detail);
      glass.narrator.show(detail.rows);
    } else if (type === 'error') {
      if (notice.refused) memory.refuse(detail);
      else announcer.raise(detail);
    } else if (type === 'ready') {
      this.indicators = detail;
      announcer.ready();
    } else if (hidden !== 'all') {
      if (type === 'indicators') this.indicators = detail;
      if (type === 'switch-change') panel.changed(detail.name, detail.value);
      if (type === 'save') memory.save(detail.settings);
      if (!hidden) line.hear(type, detail);
      if (announcer.emit(type, detail) && type === 'bell')
        play('bell', volumeOf(options), description.bellHertz);
      if (type === 'hangup' && !hidden) line.disconnect();
    }
  }
}
