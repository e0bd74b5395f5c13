import { expect, fixtureSync } from '@open-wc/testing';
import '../../dist/lib/vdt-keyboard.js';
import { itExceptInWebKit } from './support/browsers.js';
import { errorsOf, next, tap, until } from './support/element.js';
import { commit, compose, press, pressForIme } from './support/input.js';
import { describeEach } from './support/terminals.js';

async function phone(tag, attributes = '') {
  const [terminal, keyboard] = fixtureSync(
    `<div style="width: 320px"><${tag} id="t" ${attributes}></${tag}><vdt-keyboard for="t"></vdt-keyboard></div>`,
  ).children;
  await next(terminal, 'vdt-ready');
  await keyboard.updateComplete;
  const all = (selector) => [...keyboard.shadowRoot.querySelectorAll(selector)];
  const keys = () => all('[data-key]').map(({ dataset }) => dataset.key);
  const click = async (...names) => {
    for (const name of names) {
      all(`[data-key="${name}"], [data-page="${name}"]`)[0].click();
      await keyboard.updateComplete;
    }
  };
  /** Opens each page in turn, and ends on the first. */
  async function onEachPage(action) {
    for (const page of all('[data-page]').reverse()) {
      await click(page.dataset.page);
      await action();
    }
  }
  return { terminal, keyboard, all, keys, click, onEachPage, sent: tap(terminal) };
}

describeEach('with the compact keyboard', ({ tag }) => {
  it('has Esc, Ctrl, Tab and the arrows on every page, and keys of a size for fingers', async () => {
    const { keyboard, all, keys, onEachPage } = await phone(tag);
    const { left, right } = keyboard.getBoundingClientRect();
    await onEachPage(async () => {
      expect(keys()).to.include.members(['Escape', 'Ctrl', 'Tab', 'Up', 'Down', 'Left', 'Right']);
      for (const button of all('button')) {
        const box = button.getBoundingClientRect();
        // Letters are as narrow as on a phone's own keyboard.
        const least = /^(.|undefined)$/.test(button.dataset.key) ? 24 : 44;
        expect(box.width, button.ariaLabel).to.be.at.least(least);
        expect(box.height, button.ariaLabel).to.be.at.least(44);
        expect([box.left > left - 1, box.right < right + 1]).to.eql([true, true]);
      }
      await expect(keyboard).to.be.accessible();
    });
  });

  it('has every key of the whole keyboard, in each language', async () => {
    const { terminal, keyboard, keys, onEachPage } = await phone(tag);
    const name = terminal.keyboard ? 'keyboard' : 'keyboardLanguage';
    for (const value of terminal.constructor.description.switches[name].values) {
      terminal[name] = value;
      keyboard.compact = 'off';
      await keyboard.updateComplete;
      // Data/Talk presses nothing.
      const whole = new Set(keys().filter((key) => key !== 'DataTalk'));
      keyboard.compact = 'auto';
      await keyboard.updateComplete;
      await onEachPage(() => keys().forEach((key) => whole.delete(key)));
      expect([...whole], value).to.eql([]);
    }
  });

  itExceptInWebKit("gives its Ctrl to one letter from the phone's own keyboard", async () => {
    const { terminal, click, sent } = await phone(tag);
    terminal.focus();
    await click('Ctrl');
    for (const text of ['c', 'cd']) {
      await pressForIme('Unidentified');
      await compose(text);
    }
    await commit('cd');
    await click('Escape', 'signs', 'Shift', '1');
    expect(await sent()).to.equal('\x03d\x1b!');
  });
});

describe('the compact keyboard', () => {
  it('comes and goes with the width, unless compact says otherwise', async () => {
    const { keyboard, all } = await phone('dec-vt220');
    const becomes = (compact) => until(() => all('[part=tab]').length > 0 === compact);
    keyboard.style.width = '700px';
    await becomes(false);
    keyboard.setAttribute('compact', '');
    await becomes(true);
    keyboard.removeAttribute('compact');
    await becomes(false);
    keyboard.style.width = '430px';
    await becomes(true);
    const errors = errorsOf(keyboard);
    keyboard.setAttribute('compact', 'small');
    await until(() => errors.length > 0);
    expect(errors).to.eql(['compact cannot be "small". Allowed: auto, on, off.']);
  });

  it('folds to its bar when the open tab is pressed, with keys too', async () => {
    const { all, keys, sent } = await phone('dec-vt220');
    all('[data-key=Escape]')[0].focus();
    await press('ArrowDown', 'Enter');
    await until(() => keys().length === 7);
    expect(await sent()).to.equal('');
  });

  it('has the switches on a page, unless the terminal is locked', async () => {
    const { terminal, all, click } = await phone('tvi-912');
    await click('switches');
    all('[aria-label^="S1-7:"]')[0].click();
    expect(terminal.baud).to.equal(300);
    terminal.locked = true;
    await until(() => all('[data-page=switches], [part=switch]').length === 0);
  });
});
