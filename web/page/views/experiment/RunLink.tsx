// Opens one run of an experiment in the step-through view.
import type { ComponentChildren, JSX } from 'preact';
import type { Algorithm } from '../../../engine/model/types.ts';
import type { StudyRow } from '../../../engine/study/row.ts';
import { hrefOf } from '../../exchange/link/href.ts';
import { readView } from '../../exchange/link/read.ts';
import { updateView } from '../../state/view.ts';

export function linkOfRun(row: StudyRow, algorithm: Algorithm): string {
  return `${row.recipe}&algorithm=${algorithm}`;
}

/** Unlike following the link, this keeps the experiment's settings in the view. */
export function openRun(link: string): void {
  const { source, options, moved, step, layout, loop, tab } = readView(link).view;
  updateView({ source, options, moved, step, layout, loop, tab });
  scrollTo(0, 0);
}

interface RunLinkProps {
  link: string;
  title?: string;
  class?: string;
  children: ComponentChildren;
}

export function RunLink({ link, children, ...attributes }: RunLinkProps): JSX.Element {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openRun(link);
  };
  return (
    <a href={hrefOf(link)} onClick={open} {...attributes}>
      {children}
    </a>
  );
}

/** A figure of a row. The thesis's rows have no recipe, and open nothing. */
export function RowLink(props: {
  row: StudyRow;
  algorithm: Algorithm;
  children: ComponentChildren;
}): JSX.Element {
  const { row, algorithm, children } = props;
  return row.recipe ? (
    <RunLink link={linkOfRun(row, algorithm)}>{children}</RunLink>
  ) : (
    <span>{children}</span>
  );
}
