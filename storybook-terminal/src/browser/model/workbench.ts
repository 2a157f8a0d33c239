import type { MountOptions } from 'inkpaw/testing';
import { Observable } from '../../observable.ts';
import { matchesAny } from '../../stories/names.ts';
import { runsPlay, type Setting, sizeIn } from '../../stories/settings.ts';
import type { Args } from '../../types.ts';
import { type Entry, listEntries } from './entries.ts';
import type { Library } from './library.ts';
import type { Log } from './log.ts';
import { Session, type Size } from './session.tsx';

/** The story's own size, all the room there is, or a size in cells. */
export type SizeChoice = 'story' | 'fit' | Size;

interface Settings {
  readonly edits: Args;
  readonly size: SizeChoice;
}

const UNTOUCHED: Settings = { edits: {}, size: 'story' };
const LARGEST_SIDE = 500;

/** What the browser is showing: the selected story, what was changed in it, and its run. */
export class Workbench extends Observable {
  readonly log: Log;
  entries: readonly Entry[] = [];
  entry: Entry | undefined;
  session: Session | undefined;
  /** The kind of terminal that stories are shown on, if not the real one. */
  setting: Setting | undefined;
  #terminal: MountOptions = {};
  /** By entry key, so that they outlive reloads and visits to other stories. */
  readonly #settings = new Map<string | undefined, Settings>();
  #room: Size | undefined;

  constructor(library: Library, log: Log, startAt: readonly string[]) {
    super();
    this.log = log;
    this.entries = listEntries(library.files);
    this.entry = this.entries.find(({ key }) => matchesAny(startAt, key)) ?? this.entries[0];
    library.subscribe(() => this.#follow(listEntries(library.files)));
  }

  get settings(): Settings {
    return this.#settings.get(this.entry?.key) ?? UNTOUCHED;
  }

  get size(): Size {
    return sizeIn(this.setting, this.sizeOf(this.settings.size));
  }

  /** A story fills the room in each direction for which it sets no size. */
  sizeOf(choice: SizeChoice): Size {
    if (typeof choice === 'object') return choice;
    const own = choice === 'story' ? this.entry?.story?.parameters : undefined;
    return { columns: own?.columns ?? this.#room?.columns ?? 1, rows: own?.rows ?? this.#room?.rows ?? 1 };
  }

  select(entry: Entry): void {
    if (entry.key === this.entry?.key) return;
    this.entry = entry;
    this.log.clear();
    this.restart(true);
  }

  /** Mounts the story afresh. */
  restart(withPlay: boolean): void {
    this.#start(withPlay && runsPlay(this.setting) ? 'play' : 'rest');
  }

  /** Mounts the story afresh, as its test will, and records what is done to it. */
  record(): void {
    this.#start('record');
  }

  /** Tells what the real terminal is like. Stories see the same, unless a setting is chosen. */
  setTerminal(terminal: MountOptions): void {
    this.#terminal = terminal;
    if (this.session && !this.setting) this.restart(true);
  }

  setSetting(setting: Setting | undefined): void {
    this.setting = setting;
    this.restart(true);
  }

  /** Tells how large a window fits. The first story starts once that is known. */
  setRoom(room: Size): void {
    const isFirst = !this.#room;
    this.#room = room;
    if (isFirst) this.restart(true);
    else this.#update({});
  }

  resize(size: SizeChoice): void {
    const limit = (cells: number): number => Math.max(1, Math.min(LARGEST_SIDE, cells));
    this.#update({
      size: typeof size === 'object' ? { columns: limit(size.columns), rows: limit(size.rows) } : size,
    });
  }

  setEdits(edits: Args): void {
    this.#update({ edits });
    // The new value may be the cure.
    if (this.session?.failure || this.session?.app?.hasExited) this.restart(false);
  }

  #start(then: Parameters<Session['start']>[1]): void {
    const { story, file } = this.entry ?? {};
    this.session?.close();
    this.session = undefined;
    if (story && file && !file.failure && this.#room) {
      const session = new Session(story, file.path, this.log, {
        edits: this.settings.edits,
        size: this.size,
      });
      this.session = session;
      // A second app must not start inside an effect or event of this one.
      queueMicrotask(() => void session.start(this.setting?.options ?? this.#terminal, then));
    }
    this.changed();
  }

  #update(change: Partial<Settings>): void {
    this.#settings.set(this.entry?.key, { ...this.settings, ...change });
    this.session?.tweak({ edits: this.settings.edits, size: this.size });
    this.changed();
  }

  #follow(entries: readonly Entry[]): void {
    const old = this.entry;
    this.entries = entries;
    this.entry =
      entries.find(({ key }) => key === old?.key) ??
      entries.find(({ file }) => file.path === old?.file.path) ??
      entries[0];
    const { key, story, file } = this.entry ?? {};
    const { session } = this;
    // Under a failure the story goes on running, so that the fix finds its state as it was.
    if (key === old?.key && (story === old?.story || file?.failure)) this.changed();
    else if (story && session?.isLive && key === old?.key && story.playSource === old?.story?.playSource) {
      session.replaceStory(story);
      this.#update({});
    } else this.restart(true);
  }
}
