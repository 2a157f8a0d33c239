import { adopt, createEditor, type Edit, type Editor } from './editor.ts';

interface Proposal {
  readonly editor: Editor;
  /** The commit that followed it has passed without an answer. */
  readonly isOverdue: boolean;
}

/**
 * An editor whose text belongs to a parent. A change that the parent has not taken looks the same
 * whether it was refused or is on its way, so both outcomes are kept until the parent shows its pace.
 */
export interface ValueSync {
  /** Holds the parent's value. */
  readonly accepted: Editor;
  /** Holds every edit, as if none had been refused. */
  readonly draft: Editor;
  /** What `onChange` was told and the parent has not yet answered, oldest first. */
  readonly proposals: readonly Proposal[];
  readonly pace: 'unknown' | 'prompt' | 'late';
}

const inAgreement = (editor: Editor, pace: ValueSync['pace']): ValueSync => ({
  accepted: editor,
  draft: editor,
  proposals: [],
  pace,
});

export const createSync = (value: string): ValueSync => inAgreement(createEditor(value), 'unknown');

/** What the user sees and edits. */
export const shownEditor = (sync: ValueSync): Editor => (sync.pace === 'late' ? sync.draft : sync.accepted);

/** What the next edit starts from. Edits made before one commit build on each other, whatever the answer. */
export function latestEditor(sync: ValueSync): Editor {
  const last = sync.proposals.at(-1);
  return last && !last.isOverdue && sync.pace !== 'late' ? last.editor : shownEditor(sync);
}

const propose = (sync: ValueSync, editor: Editor): ValueSync => ({
  ...sync,
  proposals: [...sync.proposals, { editor, isOverdue: false }],
});

/** Makes an edit. One that changes the text becomes a proposal. */
export function applyEdit(sync: ValueSync, edit: Edit): ValueSync {
  const before = latestEditor(sync);
  const after = edit(before);
  const draft = before === sync.draft ? after : edit(sync.draft);
  if (after.text !== before.text) return propose({ ...sync, draft }, after);
  const proposals = sync.proposals.map((old) => (old.editor === before ? { ...old, editor: after } : old));
  return { ...sync, draft, proposals, accepted: before === sync.accepted ? after : sync.accepted };
}

/** Takes the parent's value, which may accept a proposal, rewrite one, or have nothing to do with them. */
export function receiveValue(sync: ValueSync, value: string): ValueSync {
  const { accepted, draft, proposals } = sync;
  if (value === accepted.text) return sync;
  const last = proposals.at(-1);
  if (!last)
    return inAgreement({ ...adopt(accepted, value), past: [], future: [], lastAction: 'other' }, sync.pace);
  const isFresh = !last.isOverdue;
  if (isFresh && last.editor.text === value && (sync.pace !== 'late' || proposals.length === 1)) {
    return inAgreement(last.editor, 'prompt');
  }
  const index = proposals.findIndex(({ editor }) => editor.text === value);
  const answered = proposals[index]?.editor;
  if (!answered) return inAgreement(adopt(last.editor, value), isFresh ? 'prompt' : sync.pace);
  const waiting: ValueSync = {
    accepted: answered,
    draft,
    proposals: proposals.slice(index + 1),
    pace: 'late',
  };
  // What was proposed before the parent proved late lacks the edits that were still on their way.
  if (last.editor.text !== draft.text) return propose(waiting, draft);
  return waiting.proposals.length > 0 ? waiting : inAgreement(draft, 'late');
}

/** A commit has passed. */
export const age = (sync: ValueSync): ValueSync =>
  sync.proposals.at(-1)?.isOverdue === false
    ? { ...sync, proposals: sync.proposals.map(({ editor }) => ({ editor, isOverdue: true })) }
    : sync;

/** The parent has stayed silent, so it refused. */
export const giveUp = (sync: ValueSync): ValueSync => inAgreement(sync.accepted, sync.pace);
